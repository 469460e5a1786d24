package dev.dcigen.rrc.internal.read.wireshark;

import dev.dcigen.rrc.internal.Spelling;
import dev.dcigen.rrc.internal.read.facts.Enumerations;
import dev.dcigen.rrc.internal.read.facts.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A field of Wireshark's JSON, which has a filter's name and a raw value in place of a label. */
record JsonField(String key, String value, int line, List<JsonField> children) {
  private static final Pattern ITEM = Pattern.compile("Item \\d{1,9}");
  private static final Pattern INDEX = Pattern.compile("\\d{1,4}");

  /** The labels that say where a message came from, or that it is damaged. */
  private static final Map<String, String> LABELS =
      Map.of(
          "f1ap", "F1 Application Protocol",
          "mac-nr", "MAC-NR ",
          "mac-lte", "MAC-LTE ",
          "_ws.malformed", "[Malformed Packet]",
          "_ws.short", "[Packet size limited during capture]");

  /** The same for fields with a value, in any protocol. */
  private static final Map<String, String> NAMES = Map.of("rnti", "RNTI", "ueid", "UEId");

  /** The fields of a packet, with the labels of Wireshark's text. */
  static List<Field> labelled(List<JsonField> layers) {
    return layers.stream().map(layer -> layer.labelled(Place.ROOT)).toList();
  }

  JsonField with(List<JsonField> others) {
    return new JsonField(key, value, line, others);
  }

  boolean isRrc() {
    return key.startsWith("nr-rrc.") || key.startsWith("lte-rrc.");
  }

  private Field labelled(Place place) {
    List<JsonField> inOrder = new ArrayList<>(children);
    // A tool that sorts keys puts Item 10 before Item 2.
    inOrder.sort(Comparator.comparingInt(JsonField::itemNumber));
    List<Field> below = new ArrayList<>();
    for (JsonField child : inOrder) {
      boolean entry = isItem() || child.isItem();
      below.add(child.labelled(entry ? place : place.below(child.name())));
    }
    if (isItem()) {
      return field(key, below);
    }
    if (!isRrc()) {
      String remark = "[" + NAMES.getOrDefault(name(), name()) + ": " + value + "]";
      // A protocol with a value is hidden in the text. It only marks a packet for filters.
      return field(value.isEmpty() ? LABELS.getOrDefault(key, remark) : remark, below);
    }
    if (children.stream().anyMatch(JsonField::isItem)) {
      return field(name() + ": " + value + " items", below);
    }
    return rrcValue(place, below);
  }

  private Field rrcValue(Place place, List<Field> below) {
    boolean number = INDEX.matcher(value).matches();
    boolean choice = number && children.stream().anyMatch(JsonField::isRrc);
    if (choice || value.isEmpty()) {
      return field(name(), below);
    }
    List<String> names = Enumerations.names(place);
    if (number && Integer.parseInt(value) < names.size()) {
      return field(name() + ": " + names.get(Integer.parseInt(value)), below);
    }
    // Later versions of Wireshark spell out a BOOLEAN.
    boolean spelt = value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false");
    String label = name() + ": " + value.replace(":", "");
    return new Field(label, spelt ? Spelling.FULL : Spelling.INDEX, line, below);
  }

  private Field field(String label, List<Field> below) {
    return new Field(label, Spelling.FULL, line, below);
  }

  /** The name in the ASN.1, which has no underscores. Wireshark qualifies some by their parents. */
  private String name() {
    String last = key.substring(key.lastIndexOf('.') + 1);
    String suffix = "_element";
    int end = last.length() - (last.endsWith(suffix) ? suffix.length() : 0);
    return last.substring(0, end).replace('_', '-');
  }

  private boolean isItem() {
    return ITEM.matcher(key).matches();
  }

  private int itemNumber() {
    return isItem() ? Integer.parseInt(key.substring("Item ".length())) : 0;
  }
}
