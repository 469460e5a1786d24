package dev.dcigen.processor.testing;

import com.google.testing.compile.JavaFileObjects;
import dev.dcigen.runtime.ConfigSchema;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/**
 * The tables of a weather station's radio, in {@code weather/} among the resources, compiled once.
 */
public final class Weather {
  /** The classes. */
  public static final Compiled COMPILED = Compiled.of(sources());

  private Weather() {}

  /** The sources. */
  public static List<JavaFileObject> sources() {
    return Stream.of("Station", "Mast", "Reading", "RoofReading", "History", "DayHistory", "Detail")
        .map(name -> JavaFileObjects.forResource("weather/p/" + name + ".java"))
        .toList();
  }

  /** The schema of {@code Station}. */
  @SuppressWarnings("unchecked") // The interface is not on the tests' class path.
  public static ConfigSchema<Object> schema() {
    return (ConfigSchema<Object>) COMPILED.call(COMPILED.type("ImmutableStation"), "schema");
  }

  /** What a table's {@code of} gives for these keys. */
  public static Object of(String table, Map<String, ?> keys) {
    return COMPILED.call(COMPILED.type(table + "Codec"), "of", schema().bind(keys));
  }
}
