package dev.dcigen.processor.read;

import dev.dcigen.processor.declared.ConfigDecl.KeyDecl;
import dev.dcigen.processor.model.Key;
import dev.dcigen.processor.model.Range;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of {@code @Key}. */
final class KeyReader {
  private KeyReader() {}

  /** A key that is declared for the first time, or a group that is narrowed. */
  static KeyDecl fresh(Interfaces.Method method, Type type) {
    boolean addedLater = method.element().isDefault();
    Key blank =
        new Key(method.name(), type, Range.of(0), List.of(), 0, "", "", "", addedLater, null);
    return over(new KeyDecl(blank, Map.of(), Source.of(method.element())), method, null);
  }

  /** An inherited key of integers with more values. It keeps each attribute that it leaves out. */
  static KeyDecl widened(KeyDecl inherited, Interfaces.Method method) {
    Key old = inherited.key();
    KeyDecl declaration = over(inherited, method, old);
    Key key = declaration.key();
    if (!key.covers(old) || !key.orElse().equals(old.orElse())) {
      throw declaration.source().fault(Problem.KEY_NARROWED, key.name(), promise(old));
    }
    return declaration;
  }

  private static String promise(Key key) {
    String length = key.maxSize() > 0 ? ", in a list of up to " + key.maxSize() : "";
    String orElse = key.orElse().isEmpty() ? "no default" : "the default " + key.orElse();
    return key.allowed() + length + ", with " + orElse;
  }

  private static KeyDecl over(KeyDecl earlier, Interfaces.Method method, @Nullable Key widens) {
    Key old = earlier.key();
    Optional<Mirror> key = Mirror.on(method.element(), "Key");
    Map<String, Source> attributes = key.map(KeyReader::written).orElse(Map.of());
    boolean bounded = attributes.containsKey("min") || attributes.containsKey("max");
    List<Integer> values = bounded ? List.of() : old.values();
    if (attributes.containsKey("values")) {
      values = key.orElseThrow().numbers("values");
    }
    Range bounds =
        new Range(number(key, "min", old.range().min()), number(key, "max", old.range().max()));
    return new KeyDecl(
        new Key(
            old.name(),
            old.type(),
            values.stream().map(Range::of).reduce(Range::union).orElse(bounds),
            values,
            (int) number(key, "maxSize", old.maxSize()),
            text(key, "orElse", old.orElse()),
            text(key, "rrc", old.rrc()),
            method.doc().isEmpty() ? old.doc() : method.doc(),
            old.addedLater(),
            widens),
        attributes,
        Source.of(method.element()));
  }

  private static Map<String, Source> written(Mirror key) {
    Map<String, Source> attributes = new LinkedHashMap<>();
    Stream.of("min", "max", "values", "maxSize", "orElse")
        .filter(name -> key.value(name).isPresent())
        .forEach(name -> attributes.put(name, key.source(name)));
    return attributes;
  }

  private static long number(Optional<Mirror> key, String attribute, long otherwise) {
    return key.map(mirror -> mirror.number(attribute, otherwise)).orElse(otherwise);
  }

  private static String text(Optional<Mirror> key, String attribute, String otherwise) {
    return key.map(mirror -> mirror.string(attribute)).filter(s -> !s.isEmpty()).orElse(otherwise);
  }
}
