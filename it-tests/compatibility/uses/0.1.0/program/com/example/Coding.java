package com.example;

import static com.example.Results.print;

import dev.dcigen.nr.ratematching.CodeBlocks;
import dev.dcigen.nr.ratematching.CodeRate;
import dev.dcigen.nr.ratematching.LimitedBuffer;
import dev.dcigen.nr.ratematching.TransportBlockSize;
import dev.dcigen.nr.uci.BetaOffsets;
import dev.dcigen.nr.uci.PuschResources;
import dev.dcigen.nr.uci.Scaling;
import dev.dcigen.nr.uci.UciOnPusch;
import dev.dcigen.nr.uci.UciType;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Crc;
import java.util.List;
import java.util.Map;

/** The CRC, the limited buffer and UCI on PUSCH. */
final class Coding {
  private Coding() {}

  static void run() {
    BitString block =
        Crc.attach(BitString.parse("010110100000001000101000000000000000000"), 0x4601);
    print("crc", List.of(block, Crc.check(block, 0x4601), Crc.recoverRnti(block)));

    CodeRate rate = CodeRate.per1024(948);
    int size =
        TransportBlockSize.builder()
            .resourceBlocks(273)
            .resourceElementsPerBlock(156)
            .codeRate(rate)
            .modulationOrder(8)
            .layers(4)
            .bits();
    LimitedBuffer buffer =
        LimitedBuffer.downlink().maxResourceBlocks(273).maxMimoLayers(4).qam256(true).build();
    print("buffer", List.of(size, buffer.circularBufferSize(CodeBlocks.of(size, rate))));

    UciOnPusch pusch =
        UciOnPusch.builder()
            .resources(
                PuschResources.builder().resourceBlocks(10).symbols(14).dmrsSymbols(2, 11).build())
            .ulSch(CodeBlocks.of(704, CodeRate.per1024(256)))
            .modulationOrder(2)
            .layers(1)
            .scaling(Scaling.F0P5)
            .betaOffsets(
                BetaOffsets.builder().harqAck(8, 5, 4).csiPart1(9, 5).csiPart2(4, 1).build())
            .build();
    print(
        "uci",
        pusch
            .allocate(Map.of(UciType.HARQ_ACK, 3, UciType.CSI_PART_1, 20))
            .symbols(UciType.CSI_PART_1));
  }
}
