package dev.dcigen.cli.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON into maps, lists, strings, booleans and numbers that lose no digit. It refuses a
 * duplicate key, deep nesting and anything after the value.
 */
public final class JsonReader {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_VALUES = 200_000;

  // Key names come from users, so a table of them would grow with the input.
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final JsonParser parser;
  private final @Nullable Map<String, Integer> lines;
  private int values;

  private JsonReader(JsonParser parser, @Nullable Map<String, Integer> lines) {
    this.parser = parser;
    this.lines = lines;
  }

  /**
   * Reads an object into {@code members}, which keeps those before a fault. {@code lines} gets the
   * line of each key outside a list, by its dotted name.
   */
  public static void readObject(
      String text, Map<String, @Nullable Object> members, @Nullable Map<String, Integer> lines) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      JsonReader reader = new JsonReader(parser, lines);
      try {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
          throw reader.fault("a JSON object in { } is expected");
        }
        reader.members(members, lines == null ? null : "", 1);
        if (parser.nextToken() != null) {
          throw reader.fault("more follows the end of the JSON object; remove it");
        }
      } catch (JsonProcessingException e) {
        throw reader.fault(describe(e));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String describe(JsonProcessingException e) {
    String cause = String.valueOf(e.getOriginalMessage());
    if (e instanceof StreamConstraintsException) {
      return "a JSON number or key is longer than the limit";
    }
    if (cause.startsWith("Unexpected end-of-input")) {
      return "the JSON stops before its end; check that it is not cut off";
    }
    JsonLocation where = e.getLocation();
    return "this is not valid JSON"
        + (where == null ? "" : " near column " + where.getColumnNr())
        + ": "
        + cause.replaceFirst(
            "(?s)( \\(for \\w+ starting at| \\(not recognized as|: enable `).*", "");
  }

  private void members(Map<String, @Nullable Object> members, @Nullable String path, int depth)
      throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      if (members.containsKey(name)) {
        throw fault("duplicate JSON key " + Sentences.quote(name) + "; keep one of them");
      }
      if (path != null && lines != null) {
        lines.put(path + name, parser.currentTokenLocation().getLineNr());
      }
      parser.nextToken();
      // No real key is this long, and a path is copied for each key below it.
      boolean traced = path != null && path.length() + name.length() < 200;
      members.put(name, value(traced ? path + name + "." : null, depth));
    }
  }

  private @Nullable Object value(@Nullable String path, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw fault("the JSON is nested deeper than the limit of " + MAX_DEPTH + " levels");
    }
    if (++values > MAX_VALUES) {
      throw fault("the JSON has more than the limit of " + MAX_VALUES + " values");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        members(members, path, depth + 1);
        yield members;
      }
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(null, depth + 1));
        }
        yield items;
      }
      case VALUE_NUMBER_INT -> parser.getNumberValue();
      case VALUE_NUMBER_FLOAT -> isWord() ? notFinite() : decimal();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getText();
    };
  }

  private boolean isWord() throws IOException {
    String text = parser.getText();
    return !Character.isDigit(text.charAt(text.length() - 1));
  }

  /** Python writes {@code Infinity} and {@code NaN} among soft bits. They are kept as text. */
  private String notFinite() throws IOException {
    if (!parser.getParsingContext().inArray()) {
      throw fault("this is not valid JSON: " + parser.getText() + " is no number");
    }
    return parser.getText();
  }

  /** Data frames write 48 as 48.0. Past 15 digits such a number may have been rounded. */
  private Number decimal() throws IOException {
    try {
      BigDecimal number = parser.getDecimalValue();
      BigDecimal plain = number.stripTrailingZeros();
      return plain.scale() <= 0 && (long) plain.precision() - plain.scale() <= 15
          ? plain.toBigInteger()
          : number;
    } catch (NumberFormatException | ArithmeticException e) {
      throw fault("the number " + Sentences.quote(parser.getText()) + " is out of range");
    }
  }

  private Fault fault(String message) {
    return new Fault(message, parser.currentLocation().getLineNr());
  }

  /** Text that is not JSON as this class reads it. */
  public static final class Fault extends DciException {
    private static final long serialVersionUID = 1;

    private final int line;

    private Fault(String message, int line) {
      super(Reason.MALFORMED, message);
      this.line = line;
    }

    /** The line of the text, counted from 1. */
    public int line() {
      return line;
    }
  }
}
