package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiInterpretation.Beam;
import dev.dcigen.nr.csi.CsiInterpretation.SubbandCqi;
import dev.dcigen.nr.csi.multitrp.ResourceGroup;
import dev.dcigen.nr.csi.multitrp.ResourceMeaning;
import dev.dcigen.nr.meaning.Warning;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** The meaning of one group of Type I fields. */
record OneResource(
    String name,
    OptionalInt resource,
    Optional<ResourceGroup> resourceGroup,
    int rank,
    List<SubbandCqi> subbandCqi,
    List<Beam> beams,
    Map<Integer, List<Beam>> subbandBeams)
    implements ResourceMeaning {

  /** The resource that a CRI names, as far as it is known. */
  record Place(OptionalInt resource, Optional<ResourceGroup> group) {
    static final Place UNKNOWN = new Place(OptionalInt.empty(), Optional.empty());
  }

  /** Reads the fields of a message that are in one group, or in none where the name is empty. */
  static final class Reader {
    private final String name;
    private final String prefix;
    private final Map<String, Object> fields = new HashMap<>();

    Reader(String name, Map<String, Object> all) {
      this.name = name;
      this.prefix = name.isEmpty() ? "" : name + ".";
      all.forEach(
          (field, value) -> {
            if (field.startsWith(prefix)) {
              fields.put(field.substring(prefix.length()), value);
            }
          });
    }

    int number(String field) {
      return CommonFields.number(fields, field);
    }

    /** Adds the group's meaning and warnings, as those of a Type I report of this configuration. */
    OneResource read(CsiConfig config, int rank, Place place, Findings found) {
      Findings own = new Findings();
      CommonFields.readAfterCri(config, rank, fields, own);
      for (Warning warning : own.warnings) {
        found.warnings.add(
            new Warning(warning.kind(), prefix + warning.field(), prefix + warning.message()));
      }
      boolean known =
          fields.containsKey("i11")
              && own.warnings.stream().noneMatch(warning -> warning.field().startsWith("i1"));
      TypeIBeams beams = new TypeIBeams(config, rank, number("i11"), number("i12"), number("i13"));
      OneResource meaning =
          new OneResource(
              name,
              place.resource(),
              place.group(),
              rank,
              List.copyOf(own.subbandCqi),
              known ? wideband(beams, config.groupsBeams(rank)) : List.of(),
              known && config.groupsBeams(rank) ? bySubband(beams) : Map.of());
      found.resources.add(meaning);
      return meaning;
    }

    private List<Beam> wideband(TypeIBeams beams, boolean chosenByI2) {
      if (!chosenByI2) {
        return beams.wideband();
      }
      return fields.containsKey("i2") ? beams.chosenBy(number("i2")) : List.of();
    }

    private Map<Integer, List<Beam>> bySubband(TypeIBeams beams) {
      Map<Integer, List<Beam>> bySubband = new TreeMap<>();
      List<?> indices = fields.get("subbandI2") instanceof List<?> given ? given : List.of();
      for (int subband = 0; subband < indices.size(); subband++) {
        if (indices.get(subband) instanceof Long i2) {
          bySubband.put(subband, beams.chosenBy(i2.intValue()));
        }
      }
      return Collections.unmodifiableMap(bySubband);
    }
  }
}
