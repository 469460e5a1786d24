package com.example;

import static com.example.Results.print;
import static com.example.Results.printMessage;
import static com.example.Results.printRefusal;

import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.dci.Dci1_0;
import dev.dcigen.nr.dci.Dci1_1;
import dev.dcigen.nr.dci.Dci1_1Codec;
import dev.dcigen.nr.meaning.Interpretation;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Message;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Variants and pins of standard tables, alone and in a cell. */
final class Variants {
  private Variants() {}

  static void run() throws IOException {
    inACell(Stored.read(ImmutableBeamConfig.schema(), "cell.json"));
    pinned();
  }

  private static void inACell(BeamConfig stored) {
    BeamConfig config = ImmutableBeamConfig.builder(stored).beams(32).build();
    NrCell cell =
        NrCell.builder(config)
            .with(Beam1_1Codec.table())
            .with(Urgent1_0Codec.table())
            .with(PinnedSleepyCodec.INSTANCE)
            .build();
    print("variant.sizes", cell.sizes());
    print("variant.beamBits", config.beamBits());
    print("variant.rivBits", config.downlink().rivBits(config.coreset0Size()));

    Beam1_1Codec codec = cell.codec(Beam1_1Codec.table());
    Beam1_1Message sent =
        codec
            .builder()
            .frequencyDomainAssignment(211)
            .tb1Mcs(17)
            .tb2Rv(2)
            .beamIndex(19)
            .pucchResource(3)
            .lastInBurst(true)
            .build();
    Message received = cell.decode(sent.toBits(), Rnti.C, SearchSpace.UE);
    Dci1_1 standard = (Dci1_1) received;
    printMessage("variant.1_1", received);
    print("variant.equal", sent.equals(received));
    print(
        "variant.asStandard",
        List.of(standard.tb1().mcs(), standard.tb2().rv(), standard.srsRequest()));
    print("variant.meanings", Interpretation.of(received).toMap().get("tb1.mcs"));
    print("variant.copy", codec.builder(sent).set("tb1.mcs", 3).build().toBits());
    print("variant.reader", codec.reader().read(sent.toBytes(), 0, codec.size()).beamIndex());
    print("variant.writer", codec.writer().tb1Mcs(17).beamIndex(19).toBits());
    printRefusal("variant.tooLarge", () -> codec.builder().beamIndex(32).build());
    printRefusal("variant.dropped", () -> codec.builder().srsRequest(1).build());
    printRefusal("variant.wrongLength", () -> codec.decode(BitString.zeros(13)));

    Urgent1_0Codec fallback = cell.codec(Urgent1_0Codec.table(), Rnti.C, SearchSpace.COMMON);
    Message order =
        fallback.builder().variant("pdcchOrder").set("preambleIndex", 33).set("urgency", 2).build();
    printMessage("variant.order", order);
    print(
        "variant.preamble", order instanceof Dci1_0.PdcchOrder typed ? typed.preambleIndex() : -1);
    printRefusal(
        "variant.foreignPin",
        () -> NrCell.builder(config).with(PinnedBeam1_1Codec.INSTANCE).build());
  }

  private static void pinned() {
    print("pin.uplink", PinnedPanel0_1Codec.INSTANCE.writer().mcs(17).panel(2).toBits());
    print(
        "variant.beacon",
        Beacon1_0Codec.of(ImmutableBeamConfig.builder().coreset0Size(48).build())
            .builder()
            .pdcchOrder()
            .beacon(1023)
            .build()
            .toBits());
    Beam1_1Codec beam = PinnedBeam1_1Codec.INSTANCE;
    byte[] bytes = new byte[10];
    int bits =
        beam.writer().frequencyDomainAssignment(211).tb1Mcs(17).beamIndex(9).writeTo(bytes, 2);
    print("pin.variant.bytes", Arrays.toString(bytes));
    print("pin.variant.reader", beam.reader().read(bytes, 2, bits).toMap());
    printMessage("pin.variant", beam.decode(BitString.fromBytes(bytes, 2, bits)));

    Dci1_1Codec standard = PinnedStandard1_1Codec.INSTANCE;
    ByteBuffer buffer = ByteBuffer.allocateDirect(8);
    bits = standard.writer().tb1Mcs(20).harqProcess(5).srsRequest(2).writeTo(buffer, 1);
    Dci1_1Codec.Reader reader = standard.reader().read(buffer, 1, bits);
    print(
        "pin.standard.reader",
        List.of(reader.tb1Mcs(), reader.harqProcess(), reader.srsRequest(), reader.hasTb2()));
    printMessage("pin.standard", standard.decode(reader.toBits()));
    printRefusal("pin.standard.tooLarge", () -> standard.writer().tb1Mcs(32).toBits());
    printRefusal("pin.standard.wrongIdentifier", () -> standard.reader().read(new byte[8], 0, 47));

    printMessage(
        "pin.sleepy",
        PinnedSleepyCodec.INSTANCE.builder().mcs(5).sleepCountdown(6).reserved(1).build());
  }
}
