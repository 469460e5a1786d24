package dev.dcigen.cli.csi;

import dev.dcigen.cli.fields.SlotRun;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.TextTable;
import dev.dcigen.inspect.csi.UciLayout;
import dev.dcigen.runtime.Layout;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** The two sequences of a channel, and what lies ahead of the reports. */
record ChannelLayout(Channel channel, UciLayout uci) {
  private record Leading(String key, int offset, int width) {}

  private List<Leading> leading() {
    int harqAck = channel.harqAck().size();
    return List.of(
        new Leading(LeadingBits.HARQ_ACK, 0, harqAck),
        new Leading(LeadingBits.SR, harqAck, channel.sr().size()));
  }

  Map<String, Object> json() {
    Map<String, Object> json = channel.json();
    json.put("part1Size", uci.part1Size());
    json.put("part2Size", uci.part2Size());
    for (Leading each : leading()) {
      json.put(each.key(), new TreeMap<>(Map.of("offset", each.offset(), "width", each.width())));
    }
    json.putAll(channel.omitted().json());
    return json;
  }

  String part1Heading() {
    return "UCI part 1: " + Sentences.count(uci.part1Size(), "bit");
  }

  String part2Heading() {
    int fieldBits =
        uci.reports().stream().mapToInt(each -> each.part2().map(Layout::size).orElse(0)).sum();
    return "UCI part 2: " + Parts.size(uci.part2Size(), fieldBits) + channel.omitted().note();
  }

  /** The size of each sequence. */
  List<String> sizeLines() {
    return uci.reports().stream().anyMatch(each -> each.part2().isPresent())
        ? List.of(part1Heading(), part2Heading() + ", for the values below")
        : List.of(part1Heading());
  }

  void print(Terminal terminal) {
    terminal.println(channel.heading() + "\n");
    sizeLines().forEach(terminal::println);
    printLeading(terminal, ">Width", (offset, width) -> width);
  }

  /** Prints HARQ-ACK and SR, with a column whose cells follow from offset and width. */
  void printLeading(Terminal terminal, String column, BiFunction<Integer, Integer, Object> cell) {
    List<Leading> present = leading().stream().filter(each -> each.width() > 0).toList();
    if (present.isEmpty()) {
      return;
    }
    TextTable table = new TextTable(">Position", "Field", column);
    for (Leading each : present) {
      table.add(
          SlotRun.range(each.offset(), each.width()),
          each.key(),
          cell.apply(each.offset(), each.width()));
    }
    terminal.println("");
    table.print(terminal);
  }
}
