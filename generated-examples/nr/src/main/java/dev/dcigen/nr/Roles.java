package dev.dcigen.nr;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.MonitoredFormats;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.Table;
import dev.dcigen.runtime.align.Role;
import org.jspecify.annotations.Nullable;

/** Which formats take part in size alignment, and what makes a UE monitor them. */
final class Roles {
  private Roles() {}

  /** The role of a format in a search space, or null where alignment does not change its size. */
  static @Nullable Role of(String format, SearchSpace searchSpace) {
    for (Role role : Role.values()) {
      if (role.format().equals(format) && searchSpace(role) == searchSpace) {
        return role;
      }
    }
    return null;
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
    Role role = of(table.name(), searchSpace);
    MonitoredFormats pair = role == null ? null : pair(role);
    if (pair != null) {
      return config.monitored().contains(pair);
    }
    return (role != null && searchSpace == SearchSpace.COMMON) || table.isMonitored(config);
  }

  /** The RNTI type that a table has unless another is asked for. */
  static Rnti firstRnti(Table<?> table) {
    return table.rntis().isEmpty() ? Rnti.C : Rnti.of(table.rntis().get(0));
  }

  static String label(Table<?> table, SearchSpace searchSpace) {
    return table.name() + (searchSpace == SearchSpace.COMMON ? "/common" : "/ue");
  }
}
