package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.MappingType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A row of a time domain table (TS 38.214, 5.1.2.1 and 6.1.2.1).
 *
 * @param mappingType the mapping type
 * @param start the first symbol S
 * @param length the number of symbols L
 * @param slotOffset K0 or K2; empty where the configuration does not decide it
 * @param further the allocations after this one, in a row that schedules several
 */
public record TimeAllocation(
    MappingType mappingType,
    int start,
    int length,
    OptionalInt slotOffset,
    List<TimeAllocation> further)
    implements Meaning {
  /** Copies the list. */
  public TimeAllocation {
    further = List.copyOf(further);
  }

  /** One allocation with a slot offset of 0. */
  public static TimeAllocation of(MappingType mappingType, int start, int length) {
    return new TimeAllocation(mappingType, start, length, OptionalInt.of(0), List.of());
  }

  /** The same allocation with this K0 or K2. */
  public TimeAllocation withSlotOffset(int slots) {
    return new TimeAllocation(mappingType, start, length, OptionalInt.of(slots), further);
  }

  @Override
  public Map<String, Object> toMap() {
    String type = mappingType == MappingType.TYPE_A ? "typeA" : "typeB";
    Map<String, Object> map =
        new LinkedHashMap<>(
            Plain.map(
                "mappingType", type, "start", start, "length", length, "slotOffset", slotOffset));
    if (!further.isEmpty()) {
      List<Object> others = new ArrayList<>();
      for (TimeAllocation other : further) {
        others.add(other.toMap());
      }
      map.put("further", List.copyOf(others));
    }
    return Collections.unmodifiableMap(map);
  }

  @Override
  public String text() {
    StringBuilder text =
        new StringBuilder(mappingType == MappingType.TYPE_A ? "type A, " : "type B, ");
    text.append(Plain.span("symbol", start, length));
    if (slotOffset.isPresent()) {
      text.append(", slot +").append(slotOffset.getAsInt());
    }
    for (TimeAllocation other : further) {
      text.append("; ").append(other.text());
    }
    return text.toString();
  }
}
