package dev.dcigen.rrc.internal.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.dcigen.rrc.internal.BitStrings;
import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.Spelling;
import dev.dcigen.rrc.internal.read.facts.MessageNames;
import dev.dcigen.rrc.internal.read.facts.Parts;
import dev.dcigen.rrc.internal.read.text.JsonFaults;
import dev.dcigen.rrc.internal.read.text.Lines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads JER (ITU-T X.697), and the JSON of srsRAN and OCUDU, in which the value of a {@code setup}
 * may have no name.
 */
final class JsonReader {
  /** What follows the brace of an object. Wireshark's fields are no object of their own. */
  static final Pattern FIRST_KEY =
      Pattern.compile("\\s*+\"(?!per\\.|nr-rrc[.\"])[A-Za-z][\\w.-]*+\"\\s*+:");

  /** A key of JSON or of Python. */
  private static final Pattern KEY = Pattern.compile("[\"']([\\w-]++)[\"']\\s*+:");

  /** How a message starts, before any member says what it is. */
  private static final Pattern ENVELOPE =
      Pattern.compile(
          "\\{\\s*+\"(?:message\":\\s*+\\{|criticalExtensions|rrc-TransactionIdentifier)");

  /** Loads Jackson only once there is JSON to read. */
  private static final class Jackson {
    static final JsonFactory FACTORY =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
  }

  private final Lines lines;
  private final int start;
  private final StringBuilder json = new StringBuilder();

  JsonReader(Lines lines) {
    this.lines = lines;
    this.start = lines.number();
  }

  /** Whether there is a key of a message or of a part. No configuration's key has a hyphen. */
  static boolean mentionsRrc(String text) {
    for (Matcher keys = KEY.matcher(text); keys.find(); ) {
      String key = keys.group(1);
      if (MessageNames.isMember(key) || (key.contains("-") && Parts.givenAwayBy(key).isPresent())) {
        return true;
      }
    }
    return false;
  }

  /** Reads the object at the cursor. Logs hold other objects too, which are passed over. */
  Node read() {
    boolean closed = collect();
    String text = json.toString();
    boolean cutEarly = !closed && lines.ended() && ENVELOPE.matcher(text).lookingAt();
    if (!cutEarly && !mentionsRrc(text)) {
      return Node.ABSENT;
    }
    if (!closed) {
      throw lines.cutOff(start, lines.number(), "the JSON stops before its closing brace");
    }
    try (JsonParser parser = Jackson.FACTORY.createParser(text)) {
      parser.nextToken();
      return value(parser, "the message", start, 0);
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? start : start + e.getLocation().getLineNr() - 1;
      String cause = JsonFaults.cause(e);
      throw cause.startsWith("Duplicate")
          ? lines.refusal(line, cause.replaceFirst("Duplicate \\w+", "duplicate JSON key") + ".")
          : lines.cutOff(start, line, cause);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies the object line for line, naming each setup. False if something else ends it. */
  private boolean collect() {
    int depth = 0;
    char previous = ' ';
    for (; !lines.ended(); lines.advance(), json.append('\n')) {
      String line = lines.line();
      lines.checkMessageLength(json.length());
      for (int i = lines.column(); i < line.length(); i++) {
        char c = line.charAt(i);
        if (c == ' ' || c == '\t') {
          json.append(Character.isLetterOrDigit(previous) ? " " : "");
          continue;
        }
        int end = c == '"' ? endOfString(line, i) : i;
        if (end < 0 || "\"{}[]:,+-.0123456789Etrufalsen".indexOf(c) < 0) {
          lines.moveTo(i);
          return false;
        }
        if (previous == '{' && (c == '{' || c == '[' || Character.isDigit(c))) {
          json.append("\"setup\":");
        }
        json.append(line, i, end + 1);
        i = end;
        previous = c;
        if (c == '{' && ++depth > Lines.MAX_DEPTH) {
          lines.count(depth, lines.number());
        } else if (c == '}' && --depth == 0) {
          lines.moveTo(i + 1);
          return true;
        }
      }
    }
    return false;
  }

  private static int endOfString(String line, int quote) {
    for (int i = quote + 1; i < line.length(); i += line.charAt(i) == '\\' ? 2 : 1) {
      if (line.charAt(i) == '"') {
        return i;
      }
    }
    return -1;
  }

  private Node value(JsonParser parser, String name, int line, int depth) throws IOException {
    lines.count(depth, line);
    JsonToken token = parser.currentToken();
    if (!token.isStructStart()) {
      String text = token == JsonToken.VALUE_NULL ? "" : parser.getText();
      if (token == JsonToken.VALUE_NUMBER_FLOAT) { // Some tools write a whole number as 4.0.
        text = text.replaceFirst("\\.0+$", "");
      }
      return new Node(name, text, List.of(), lines.file, line, Spelling.HEX_BITS);
    }
    List<Node> children = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      int childLine = start + parser.currentTokenLocation().getLineNr() - 1;
      String member = Node.ITEM;
      if (token == JsonToken.START_OBJECT) {
        member = parser.currentName();
        parser.nextToken();
      }
      children.add(value(parser, member, childLine, depth + 1));
    }
    Node node = new Node(name, "", List.copyOf(children), lines.file, line);
    return sizedBits(node)
        .map(bits -> new Node(name, bits, List.of(), lines.file, line))
        .orElse(node);
  }

  /** JER gives its length with a BIT STRING whose size may vary. */
  private static Optional<String> sizedBits(Node node) {
    Node length = node.get("length");
    return node.children().size() == 2 && node.has("value") && length.text().matches("\\d{1,4}")
        ? BitStrings.ofFilledHex(node.get("value").text(), length.integer())
        : Optional.empty();
  }
}
