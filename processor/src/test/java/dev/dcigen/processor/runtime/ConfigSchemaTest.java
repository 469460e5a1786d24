package dev.dcigen.processor.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.processor.testing.Weather;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigSchema;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Binding by name, on a generated schema. */
final class ConfigSchemaTest {
  private final ConfigSchema<Object> schema = Weather.schema();

  @Test
  void groupsAndListsMayBeNestedOrSpeltOut() {
    Object nested =
        schema.bind(
            Map.of(
                "mast",
                Map.of("height", 10),
                "gauges",
                List.of(1, 2),
                "spares",
                List.of(Map.of("heated", true))));
    Object flat =
        schema.bind(Map.of("mast.height", "10", "gauges", "1, 2", "spares[0].heated", "true"));
    assertThat(flat).isEqualTo(nested);
    assertThat(flat.hashCode()).isEqualTo(nested.hashCode());
    assertThat(flat.toString())
        .isEqualTo("Station{gauges=[1, 2], mast={height=10}, spares=[{heated=true}]}");
    assertThat(schema.bind(schema.toMap(flat))).isEqualTo(flat);
  }

  @Test
  void laterLayersOverrideKeysAndWholeLists() {
    Object config =
        schema.bind(
            List.of(
                Map.of("gauges", "1,2", "mast.height", 2, "mast.heated", true),
                Map.of("gauges", "3", "mast.height", 10)));
    assertThat(schema.toMap(config))
        .isEqualTo(Map.of("gauges", List.of(3), "mast", Map.of("height", 10, "heated", true)));
  }

  @Test
  void aCopyLeavesTheOriginalAndNullRemovesAKey() {
    Object config = schema.bind(Map.of("sensors", 3, "unit", "deg-F"));
    assertThat(schema.toMap(schema.with(config, Collections.singletonMap("sensors", null))))
        .containsExactly("unit", "deg-F");
    assertThat(schema.has(config, "sensors")).isTrue();
  }

  @Test
  void aDefaultIsReadButNotGiven() {
    Object config = schema.bind(Map.of());
    assertThat(Weather.COMPILED.call(config, "unit").toString()).isEqualTo("CELSIUS");
    assertThat(schema.has(config, "unit")).isFalse();
    assertThat(schema.has(config, "mast.heated")).isFalse();
  }

  @Test
  void aMissingKeyIsAnErrorOnlyWhereItIsRead() {
    ConfigException refusal =
        assertThrows(ConfigException.class, () -> Weather.of("Reading", Map.of("sensors", 2)));
    assertThat(refusal)
        .hasMessageThat()
        .isEqualTo(
            "reading: cannot work out the width of wind: mast.height is not set (one of 2, 10, 30)");
    assertThat(refusal.missingKey()).hasValue("mast.height");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sensors          | 17         | sensors is 17, but must be 1 to 16
      sensors          | 4294967297 | sensors is 4294967297, but must be 1 to 16
      sensors          | 2.0        | sensors is 2.0, but must be 1 to 16
      unit             | kelvin     | unit is kelvin, but must be one of celsius, deg-F
      mast.height      | 3          | mast.height is 3, but must be one of 2, 10, 30
      mast.heated      | 1          | mast.heated is 1, but must be one of true, false
      mast             | 3          | mast is 3, but must be a group of keys
      sensor           | 1          | unknown key sensor; the nearest is sensors
      height           | 2          | unknown key height; the nearest is mast.height
      gauges           | 1,81       | gauges[1] is 81, but must be 0 to 80
      gauges           | 1,2,3,4    | gauges has 4 entries, but must be a list of up to 3, each 0 to 80
      spares[1].heated | true       | cannot set spares[1]: spares has 0 entries so far
      sensors[0]       | 1          | cannot set sensors[0]: sensors is not a list
      mast.height      | 30         | a mast of 30 m must be heated
      """)
  void refusalsNameTheKeyAndItsRange(String key, String value, String message) {
    assertThat(assertThrows(ConfigException.class, () -> schema.bind(Map.of(key, value))))
        .hasMessageThat()
        .isEqualTo(message);
  }
}
