package com.example;

import static com.example.Results.print;
import static com.example.Results.printMessage;
import static com.example.Results.printRefusal;

import dev.dcigen.runtime.BitString;
import java.util.List;

/** Tables that derive from nothing, with every annotation among them. */
final class OwnTables {
  private OwnTables() {}

  static void run() {
    Link link =
        ImmutableLink.builder()
            .blocks(24)
            .coding(Link.Coding.TWO_WORDS)
            .starts(List.of(8, 2))
            .supplementary(true)
            .build();
    print("link", ImmutableLink.schema().toMap(link));
    print("link.formulas", List.of(link.rivBits(), link.mixed(2), link.mixed(3)));
    printRefusal("link.outOfRange", () -> ImmutableLink.builder().blocks(276).build());
    printRefusal("link.unmet", () -> ImmutableLink.builder(link).blocks(1).build());
    printRefusal("link.missing", () -> CommandCodec.of(ImmutableLink.builder().build()));

    commands("command.bound", CommandCodec.of(link, 32));
    commands("command.pinned", PinnedCommandCodec.INSTANCE);

    printMessage("truncated", FallbackCodec.of(link, 12).builder().frequency(100).mcs(9).build());
    printMessage(
        "padded", FallbackCodec.of(link, 17).builder().frequency(299).carrier(true).build());

    PowersCodec powers = PowersCodec.of(link);
    PowersMessage shared = powers.decode(BitString.parse("1101001011000101"));
    printMessage("positions", powers.builder(shared).power(1, 2).build());
    print("positions.reader", powers.reader().read(shared.toBytes(), 0, 16).power(0));
    print("positions.writer", powers.writer().power(0, 3).power(1, 1).toBits());

    ReportMessage report = ReportCodec.of().builder().rank(2).quality(1, 3).build();
    printMessage("report", report);
    print("report.count", report.qualityCount());
    printRefusal("report.unmet", () -> ReportCodec.of().decode(BitString.parse("11000000")));

    DetailsCodec details = DetailsCodec.of().codec(report);
    BitString bitmap = BitString.of(0x5a, 7).concat(BitString.of(12345, 63));
    DetailsMessage message = details.builder().precoder(1L << 47 | 7).bitmap(bitmap).build();
    printMessage("details", message);
    print(
        "details.reader",
        details.reader().read(message.toBytes(), 0, details.size()).bitmapBits(2, 5));
  }

  private static void commands(String name, CommandCodec codec) {
    CommandMessage order = codec.builder().order().preamble(5).build();
    printMessage(name + ".order", order);
    print(name + ".preamble", order instanceof Command.Order typed ? typed.preamble() : -1);

    BitString bits =
        codec
            .writer()
            .frequency(47)
            .word1Mcs(9)
            .word2NewData(true)
            .power(Command.Power.HIGH)
            .toBits();
    CommandCodec.Reader reader = codec.reader().read(bits.toBytes(), 0, bits.length());
    printMessage(name + ".assignment", codec.decode(bits));
    print(
        name + ".reader",
        List.of(reader.isOrder(), reader.word1Mcs(), reader.word2NewData(), reader.power()));
  }
}
