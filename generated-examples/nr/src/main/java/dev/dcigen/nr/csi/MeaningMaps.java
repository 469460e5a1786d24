package dev.dcigen.nr.csi;

import dev.dcigen.nr.csi.enhanced.PlacedCoefficient;
import dev.dcigen.nr.csi.enhanced.SelectedResource;
import dev.dcigen.nr.csi.multitrp.ResourceMeaning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a {@link CsiInterpretation} as maps, lists and numbers. */
final class MeaningMaps {
  private MeaningMaps() {}

  static Map<String, Object> of(CsiConfig config, CsiInterpretation meaning) {
    String unit = config.reportsRsrp() ? "rsrpDbm" : "sinrDb";
    Map<String, Object> json =
        object(
            "pair",
            meaning.pair(),
            "rank",
            meaning.rank(),
            "measurements",
            measurements(meaning, unit),
            "correlations",
            each(
                meaning.correlations(),
                one -> object("amplitude", one.amplitude(), "degrees", one.degrees())),
            "subbandCqi",
            each(meaning.subbandCqi(), MeaningMaps::subbandCqi),
            "secondSubbandCqi",
            each(meaning.secondSubbandCqi(), MeaningMaps::subbandCqi),
            "selectedResources",
            each(meaning.selectedResources(), MeaningMaps::selected),
            "beams",
            each(meaning.beams(), MeaningMaps::beam),
            "ports",
            meaning.ports(),
            "widebandAmplitudes",
            meaning.widebandAmplitudes(),
            "coefficients",
            each(meaning.coefficients(), MeaningMaps::coefficient),
            "basisVectors",
            meaning.basisVectors(),
            "dopplerVectors",
            meaning.dopplerVectors(),
            "enhancedCoefficients",
            each(meaning.placedCoefficients(), MeaningMaps::coefficient));
    // Meanings are grouped as their fields are.
    for (ResourceMeaning one : meaning.resources()) {
      json.putAll(one.name().isEmpty() ? resource(one) : Map.of(one.name(), resource(one)));
    }
    return json;
  }

  private static Map<String, Object> resource(ResourceMeaning one) {
    Map<String, Object> json = object("resource", one.resource());
    one.resourceGroup()
        .ifPresent(group -> json.put("resourceGroup", group.name().toLowerCase(Locale.ROOT)));
    List<Map<String, Object>> bySubband = new ArrayList<>();
    one.subbandBeams()
        .forEach(
            (subband, beams) ->
                bySubband.add(object("subband", subband, "beams", each(beams, MeaningMaps::beam))));
    json.putAll(
        object(
            "rank", one.rank(),
            "subbandCqi", each(one.subbandCqi(), MeaningMaps::subbandCqi),
            "beams", each(one.beams(), MeaningMaps::beam),
            "subbandBeams", bySubband));
    return json;
  }

  private static List<Map<String, Object>> measurements(CsiInterpretation meaning, String unit) {
    List<Integer> sets = meaning.resourceSets();
    List<Map<String, Object>> measurements = new ArrayList<>();
    for (CsiInterpretation.Measurement one : meaning.measurements()) {
      OptionalInt set =
          sets.isEmpty() ? OptionalInt.empty() : OptionalInt.of(sets.get(measurements.size()));
      Map<String, Object> json = object("resourceSet", set, "resource", one.resource());
      measurements.add(with(json, unit, one.level().orElse(null)));
    }
    return List.copyOf(measurements);
  }

  private static Map<String, Object> coefficient(CsiInterpretation.Coefficient one) {
    Map<String, Object> json = object("subband", one.subband(), "layer", one.layer());
    json.putAll(object("polarization", one.polarization(), "beam", one.beam()));
    json.putAll(object("amplitude", one.amplitude(), "degrees", one.degrees()));
    return json;
  }

  private static Map<String, Object> coefficient(PlacedCoefficient placed) {
    CsiInterpretation.EnhancedCoefficient one = placed.coefficient();
    Map<String, Object> json = object("layer", one.layer(), "resource", placed.resource());
    json.putAll(object("polarization", one.polarization(), "beam", one.beam()));
    json.putAll(object("basisVector", one.basisVector(), "dopplerVector", placed.dopplerVector()));
    json.putAll(
        object("group", one.group(), "amplitude", one.amplitude(), "degrees", one.degrees()));
    return json;
  }

  private static Map<String, Object> subbandCqi(CsiInterpretation.SubbandCqi one) {
    return with(
        object("transportBlock", one.transportBlock(), "subband", one.subband()), "cqi", one.cqi());
  }

  private static Map<String, Object> selected(SelectedResource one) {
    return object(
        "resource", one.resource(),
        "beams", each(one.beams(), MeaningMaps::beam),
        "ports", one.ports(),
        "frequencyOffset", one.frequencyOffset());
  }

  private static Map<String, Object> beam(CsiInterpretation.Beam beam) {
    return object("n1", beam.n1(), "n2", beam.n2(), "m1", beam.m1(), "m2", beam.m2());
  }

  private static Map<String, Object> with(
      Map<String, Object> json, String key, @Nullable Level level) {
    if (level != null) {
      json.putAll(object(key, level.value()));
      switch (level.bound()) {
        case BELOW -> json.put("bound", "below");
        case AT_MOST -> json.put("bound", "atMost");
        case AT_LEAST -> json.put("bound", "atLeast");
        case EQUAL -> {}
      }
    }
    return json;
  }

  private static <T> List<Map<String, Object>> each(
      List<T> items, Function<T, Map<String, Object>> json) {
    return items.stream().map(json).toList();
  }

  private static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> json = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      String key = keysAndValues[i].toString();
      Object value = keysAndValues[i + 1];
      if (value instanceof OptionalInt number) {
        number.ifPresent(present -> json.put(key, present));
      } else if (value instanceof OptionalDouble number) {
        number.ifPresent(present -> json.put(key, whole(present)));
      } else if (value instanceof Double number) {
        json.put(key, whole(number));
      } else if (!(value instanceof List<?> list && list.isEmpty())) {
        json.put(key, value);
      }
    }
    return json;
  }

  /** A CQI of 7 is written as 7, and not as 7.0. */
  private static Object whole(double number) {
    return number == (int) number ? (Object) (int) number : (Object) number;
  }
}
