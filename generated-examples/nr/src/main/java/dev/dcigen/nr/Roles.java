package dev.dcigen.nr;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.MonitoredFormats;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.Table;
import dev.dcigen.runtime.align.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which formats take part in size alignment, and what makes a UE monitor them. */
final class Roles {
  private static final List<Role> ALL = List.of(Role.values());

  private Roles() {}

  /** The role of a format in a search space, or null where alignment does not change its size. */
  private static @Nullable Role of(String format, SearchSpace searchSpace) {
    for (Role role : ALL) {
      if (role.format().equals(format) && searchSpace(role) == searchSpace) {
        return role;
      }
    }
    return null;
  }

  /** The same for a table, which has no role where it only shares a format's name. */
  static @Nullable Role of(Table<?> table, SearchSpace searchSpace) {
    return OwnNames.isOwnFormat(table) ? null : of(table.name(), searchSpace);
  }

  static SearchSpace searchSpace(Role role) {
    return role == Role.FORMAT_0_0_COMMON || role == Role.FORMAT_1_0_COMMON
        ? SearchSpace.COMMON
        : SearchSpace.UE;
  }

  /** The entry of the key {@code monitored} that stands for a role, if one does. */
  static @Nullable MonitoredFormats pair(Role role) {
    return switch (role) {
      case FORMAT_0_0_UE, FORMAT_1_0_UE -> MonitoredFormats.FORMATS_0_0_AND_1_0;
      case FORMAT_0_1, FORMAT_1_1 -> MonitoredFormats.FORMATS_0_1_AND_1_1;
      case FORMAT_0_2, FORMAT_1_2 -> MonitoredFormats.FORMATS_0_2_AND_1_2;
      default -> null;
    };
  }

  /** Whether the UE monitors a table in a search space that can carry it. */
  static boolean isMonitored(Table<?> table, SearchSpace searchSpace, CellConfig config) {
    if (lacksUplink(table, config)) {
      return false;
    }
    Role role = of(table, searchSpace);
    MonitoredFormats pair = role == null ? null : pair(role);
    if (pair != null) {
      return config.monitored().contains(pair);
    }
    return (role != null && searchSpace == SearchSpace.COMMON) || table.isMonitored(config);
  }

  /** Whether a table that has no role is padded by size alignment, or counts as having C-RNTI. */
  static boolean isAdded(Table<?> table) {
    return table.isMarkedUeSpecific()
        && ALL.stream().noneMatch(role -> role.format().equals(table.name()));
  }

  /** Whether a table is aligned with the sidelink formats, though it is none of them. */
  static boolean joinsSidelink(Table<?> table) {
    Role partner = of(table.alignedWith().orElse(""), SearchSpace.UE);
    return isAdded(table) && partner != null && partner.isSidelink();
  }

  /** Whether a table can be in a pair. Other rules give 0_0, 1_0 and the sidelink their sizes. */
  static boolean canBePadded(Table<?> table) {
    Role role = of(table, SearchSpace.UE);
    return role == null
        ? isAdded(table) && !joinsSidelink(table)
        : !role.isSidelink() && pair(role) != MonitoredFormats.FORMATS_0_0_AND_1_0;
  }

  /** Whether a table schedules PUSCH in a cell that has none. */
  static boolean lacksUplink(Table<?> table, CellConfig config) {
    return config.downlinkOnly() && table.name().startsWith("0_");
  }

  /** The RNTI type that a table has unless another is asked for. */
  static Rnti firstRnti(Table<?> table) {
    return table.rntis().isEmpty() ? Rnti.C : OwnNames.seenBy(table, Rnti.of(table.rntis().get(0)));
  }

  static SearchSpace firstSearchSpace(Table<?> table) {
    return Formats.searchSpaces(table, firstRnti(table)).get(0);
  }

  static String label(Table<?> table, SearchSpace searchSpace) {
    return table.name() + (searchSpace == SearchSpace.COMMON ? "/common" : "/ue");
  }
}
