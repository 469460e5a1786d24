package dev.dcigen.rrc.printed;

import dev.dcigen.rrc.internal.read.facts.Enumerations;
import dev.dcigen.rrc.internal.read.facts.Place;
import dev.dcigen.rrc.printed.Value.Kind;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Prints Wireshark's tree in its three ways, with a packet for each message. An ENUMERATED that the
 * product's facts lack gets the index 0, so a mapper that reads it fails its test.
 */
final class Wireshark {
  /** A field with its filter's name, its label and its raw value. A bare label has no name. */
  private record Item(String filter, String label, String raw, List<Item> children) {}

  private Wireshark() {}

  static String text(List<Value> messages) {
    return packets(messages, "", root -> "Frame 1: 9 bytes\n" + text(root, "    ") + "\n");
  }

  private static String text(Item item, String indent) {
    return indent + item.label() + "\n" + each(item, "", child -> text(child, indent + "    "));
  }

  static String pdml(List<Value> messages) {
    String layer = "<packet>\n<proto name=\"nr-rrc\" showname=\"NR RRC\">\n%s</proto>\n</packet>\n";
    return "<?xml version=\"1.0\"?>\n<pdml version=\"0\">\n"
        + packets(messages, "", root -> layer.formatted(pdml(root)))
        + "</pdml>\n";
  }

  private static String pdml(Item item) {
    String attributes =
        item.filter().isEmpty()
            ? "name=\"\" show=\"" + item.label() + "\""
            : "name=\"%s\" showname=\"%s\" show=\"%s\""
                .formatted(item.filter(), item.label(), item.raw());
    return "<field name=\"per.extension_bit\" showname=\"bit: 0\" hide=\"yes\"/>\n<field "
        + attributes
        + (item.children().isEmpty()
            ? "/>\n"
            : ">\n" + each(item, "", Wireshark::pdml) + "</field>\n");
  }

  static String json(List<Value> messages) {
    String packet =
        "{\n\"_index\": \"packets\",\n\"_source\": {\"layers\": {\"nr-rrc\": {\n%s}}}}\n";
    return "[\n" + packets(messages, ",\n", root -> packet.formatted(json(root))) + "]\n";
  }

  private static String json(Item item) {
    String key = item.filter().isEmpty() ? item.label() : item.filter();
    String value = "\"per.extension_bit\": \"0\",\n\"" + key + "\": ";
    if (item.children().isEmpty()) {
      return value + "\"" + item.raw() + "\"";
    }
    String tree = "{\n" + each(item, ",\n", Wireshark::json) + "\n}";
    return item.raw().isEmpty()
        ? value + tree
        : value + "\"" + item.raw() + "\",\n\"" + key + "_tree\": " + tree;
  }

  private static Item item(Value value, String name, Place place) {
    List<Item> children = new ArrayList<>();
    for (Value child : value.children()) {
      children.add(
          value.kind() == Kind.LIST
              ? new Item(
                  "", "Item " + children.size(), "", List.of(item(child, name + " item", place)))
              : item(child, child.name(), place.below(child.name())));
    }
    String filter = "nr-rrc." + name.replaceAll("[ -]", "_");
    String text = value.text();
    return switch (value.kind()) {
      case SEQUENCE -> new Item(filter + "_element", name, "", children);
      case NULL -> new Item(filter + "_element", name + ": NULL", "", children);
      case CHOICE -> new Item(filter, name + ": " + value.chosen().name() + " (1)", "1", children);
      case LIST ->
          new Item(
              filter, name + ": " + children.size() + " items", "" + children.size(), children);
      case INTEGER -> new Item(filter, name + ": " + text, text, children);
      case BOOLEAN ->
          new Item(
              filter,
              "..0. .... " + name + (value.isTrue() ? ": True" : ": False"),
              value.isTrue() ? "1" : "0",
              children);
      case ENUMERATED -> {
        int index = Math.max(0, Enumerations.names(place).indexOf(text));
        yield new Item(filter, name + ": " + text + " (" + index + ")", "" + index, children);
      }
      case BITS -> {
        String hex = HexFormat.ofDelimiter(":").formatHex(value.octets());
        String label =
            "%s: %s [bit length %d]".formatted(name, hex.replace(":", ""), text.length());
        yield new Item(filter, label, hex, children);
      }
    };
  }

  private static String packets(
      List<Value> messages, String between, Function<Item, String> printer) {
    return messages.stream()
        .map(message -> printer.apply(item(message, message.name(), Place.ROOT)))
        .collect(Collectors.joining(between));
  }

  private static String each(Item parent, String between, Function<Item, String> printer) {
    return parent.children().stream().map(printer).collect(Collectors.joining(between));
  }
}
