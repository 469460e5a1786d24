package dev.dcigen.rrc.internal.read.wireshark;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.dcigen.rrc.internal.read.text.JsonFaults;
import dev.dcigen.rrc.internal.read.text.LineStream;
import dev.dcigen.rrc.internal.read.text.Lines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads {@code tshark -T json}. A key may be repeated, or have a list of values after {@code
 * --no-duplicate-keys}. What is below a field with a value follows under its key and {@code _tree}.
 */
public final class WiresharkJsonReader {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final String TREE = "_tree";
  private static final String RAW = "_raw";

  private final Lines lines;
  private final Packets packets;

  public WiresharkJsonReader(Lines lines, Packets packets) {
    this.lines = lines;
    this.packets = packets;
  }

  /**
   * Applies the packets at the cursor, and says whether they held a message.
   *
   * @param inList whether the cursor has passed the bracket that opens a list of packets
   */
  public boolean read(boolean inList) {
    int start = lines.number();
    try (JsonParser parser = FACTORY.createParser(new LineStream(inList ? "[" : "", lines))) {
      if (parser.nextToken() == JsonToken.START_OBJECT) {
        return packet(parser);
      }
      boolean found = false;
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        found |= packet(parser);
      }
      return found;
    } catch (JsonProcessingException e) {
      String cause =
          lines.ended() ? "the JSON stops before its closing bracket" : JsonFaults.cause(e);
      throw lines.cutOff(start, lines.number(), cause);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean packet(JsonParser parser) throws IOException {
    lines.startMessage();
    List<JsonField> packet = new ArrayList<>();
    add(parser, "packet", packet, 0);
    List<JsonField> layers = below(below(below(packet, "packet"), "_source"), "layers");
    if (layers.stream().anyMatch(JsonField::isRrc)) {
      throw lines.unsupported(
          lines.number(), "an export of chosen fields (-e) has no nesting. " + Packets.ADVICE);
    }
    return packets.apply(JsonField.labelled(layers));
  }

  /** Adds a field for the current value, or for each one of a list. */
  private void add(JsonParser parser, String key, List<JsonField> fields, int depth)
      throws IOException {
    int line = lines.number();
    lines.count(depth, line);
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        add(parser, key, fields, depth + 1);
      }
    } else if (parser.hasToken(JsonToken.START_OBJECT)) {
      fields.add(new JsonField(key, "", line, members(parser, depth + 1)));
    } else if (key.equals("filtered")) {
      packets.filtered(parser.getText());
    } else {
      fields.add(new JsonField(key, parser.getText(), line, List.of()));
    }
  }

  private List<JsonField> members(JsonParser parser, int depth) throws IOException {
    List<JsonField> fields = new ArrayList<>();
    Set<String> onlyRaw = new HashSet<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      if (key.endsWith(RAW)) {
        onlyRaw.add(key.substring(0, key.length() - RAW.length()));
        parser.skipChildren();
      } else if (key.startsWith("per.") && !key.endsWith(TREE)) {
        parser.skipChildren();
      } else {
        add(parser, key, fields, depth);
      }
    }
    fields.forEach(field -> onlyRaw.remove(field.key()));
    if (onlyRaw.stream().anyMatch(key -> key.startsWith("nr-rrc."))) {
      throw lines.unsupported(
          lines.number(), "-T jsonraw has bytes in place of values. " + Packets.ADVICE);
    }
    return withTrees(fields);
  }

  /** The fields, with each tree below the latest field of its name. */
  private static List<JsonField> withTrees(List<JsonField> fields) {
    List<JsonField> joined = new ArrayList<>();
    Map<String, Integer> owners = new HashMap<>();
    for (JsonField field : fields) {
      Integer owner = owners.remove(field.key());
      if (owner == null) {
        owners.put(field.key() + TREE, joined.size());
        joined.add(field);
      } else {
        joined.set(owner, joined.get(owner).with(field.children()));
      }
    }
    return joined;
  }

  private static List<JsonField> below(List<JsonField> fields, String key) {
    return fields.stream()
        .filter(field -> field.key().equals(key))
        .flatMap(field -> field.children().stream())
        .toList();
  }
}
