package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.Clause.assertBits;
import static dev.dcigen.nr.Clause.cell;
import static dev.dcigen.nr.Clause.refusal;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.dci.Dci2_8Codec;
import dev.dcigen.nr.dci.Dci2_9Codec;
import org.junit.jupiter.api.Test;

/** A repeater's beams, and cell DTX and DRX (TS 38.212, 7.3.1.3.9 and 7.3.1.3.10). */
class Formats2_8And2_9Test {
  static String beams(int width, int fields, int timeResources) {
    return " format2_8.beamFieldWidth=%d format2_8.numberOfFields=%d format2_8.timeResources=%d "
        .formatted(width, fields, timeResources);
  }

  @Test
  void oneTimeResourceStillTakesABit() {
    assertBits(
        cell(beams(1, 1, 1)).codec(Dci2_8Codec.table()),
        12,
        "beamIndex[0]=1 timeResource[0]=0 padding=0*10");
  }

  @Test
  void allBeamsComeBeforeTheTimeResources() {
    assertBits(
        cell(beams(6, 2, 112)).codec(Dci2_8Codec.table(), Rnti.NCR, SearchSpace.UE),
        26,
        "beamIndex[0]=100101 beamIndex[1]=011100 timeResource[0]=1101111 timeResource[1]=0000010");
  }

  @Test
  void format2_8HasAtMost128Bits() {
    assertThat(cell(beams(2, 32, 4)).codec(Dci2_8Codec.table()).size()).isEqualTo(128);
    assertThat(refusal(Dci2_8Codec.table(), beams(6, 10, 112)))
        .contains("give 130 bits, but TS 38.212, 7.3.1.3.9 allows 128");
  }

  @Test
  void eachBlockOf2_9HasItsOwnFields() {
    assertBits(
        cell("""
            format2_9.payloadSize=14
            format2_9.blocks[0].position=0 format2_9.blocks[0].cellDtxDrx=dtxdrx format2_9.blocks[0].nesMode=true
            format2_9.blocks[1].position=3 format2_9.blocks[1].cellDtxDrx=drx
            format2_9.blocks[2].position=13 format2_9.blocks[2].nesMode=true
            format2_9.blocks[3].position=6
            """)
            .codec(Dci2_9Codec.table(), Rnti.CELL_DTRX, SearchSpace.COMMON),
        14,
        """
        block.cellDtxDrx[0]=10 block.nesMode[0]=1 block.cellDtxDrx[1]=1 otherBits[0]=011*3
        block.nesMode[2]=1
        """);
  }

  @Test
  void aBlockOf2_9LiesInThePayloadEvenWithoutBits() {
    assertThat(
            refusal(
                Dci2_9Codec.table(), "format2_9.payloadSize=14 format2_9.blocks[0].position=14"))
        .contains("format2_9.blocks[0].position is 14, but must be 0 to 13");
  }
}
