package dev.dcigen.coding;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class RefusalsTest {
  private final PdcchCode code = PdcchCode.of(39, 108);

  @Test
  void sizesWithoutADciCode() {
    refused(Reason.OUT_OF_RANGE, "7.3.1 pads a format to 12 bits", () -> PdcchCode.of(11, 432));
    refused(Reason.OUT_OF_RANGE, "size 0", () -> PdcchCode.atLevel(0, 1));
    refused(Reason.OUT_OF_RANGE, "the most is 140", () -> PdcchCode.of(141, 432));
    refused(Reason.NOT_ALLOWED, "109 with its CRC", () -> PdcchCode.of(85, 108));
    refused(Reason.WRONG_LENGTH, "not 324", () -> PdcchCode.of(39, 324));
    refused(Reason.WRONG_LENGTH, "not 433", () -> PdcchCode.of(39, 433));
    refused(Reason.OUT_OF_RANGE, "level 32", () -> PdcchCode.atLevel(39, 32));
  }

  @Test
  void sizesWithoutAUciCode() {
    refused(Reason.OUT_OF_RANGE, "1 to 1706", () -> UciCode.of(0, 32));
    refused(Reason.OUT_OF_RANGE, "1 to 1706", () -> UciCode.of(1707, 4000));
    refused(Reason.OUT_OF_RANGE, "coded bits 0", () -> UciCode.of(5, 0));
    refused(Reason.OUT_OF_RANGE, "coded bits 2147483647", () -> UciCode.of(5, Integer.MAX_VALUE));
    refused(Reason.NOT_ALLOWED, "needs 21", () -> UciCode.of(12, 20));
    refused(Reason.NOT_ALLOWED, "needs 31", () -> UciCode.of(20, 30));
    refused(Reason.NOT_ALLOWED, "needs 1036", () -> UciCode.of(1013, 1035));
    refused(Reason.NOT_ALLOWED, "8193", () -> UciCode.of(359, 8193));
    refused(Reason.NOT_ALLOWED, "8193", () -> UciCode.of(360, 16386));
    refused(Reason.AMBIGUOUS, "modulation order", () -> UciCode.of(2, 12));
    refused(Reason.OUT_OF_RANGE, "order 10", () -> UciCode.of(2, 30, 10));
  }

  @Test
  void argumentsOfAnEncoder() {
    PdcchEncoder encoder = code.newEncoder();
    byte[] coded = new byte[14];
    refused(Reason.WRONG_LENGTH, "not 38", () -> encoder.encode(BitString.zeros(38), 1));
    refused(Reason.OUT_OF_RANGE, "RNTI 65536", () -> encoder.encode(BitString.zeros(39), 65536));
    refused(Reason.OUT_OF_RANGE, "c_init -1", () -> encoder.scrambling(-1));
    refused(Reason.SHORT_BUFFER, "payload", () -> encoder.encode(new byte[4], 0, 1, coded, 0));
    refused(Reason.SHORT_BUFFER, "coded", () -> encoder.encode(new byte[5], 0, 1, coded, 1));
    assertThat(coded).isEqualTo(new byte[14]);
    refused(
        Reason.WRONG_LENGTH,
        "not 2",
        () -> UciCode.of(2, 12, 4).withPlaceholders(BitString.zeros(2)));
    refused(Reason.OUT_OF_RANGE, "ID 65536", () -> Scrambling.pdcchInit(0, 65536));
    refused(Reason.OUT_OF_RANGE, "ID 1024", () -> Scrambling.pucchInit(0, 1024));
  }

  @Test
  void argumentsOfADecoder() {
    PdcchDecoder decoder = code.newDecoder();
    PdcchResult result = decoder.newResult();
    refused(Reason.OUT_OF_RANGE, "list size 0", () -> code.newDecoder(0));
    refused(Reason.OUT_OF_RANGE, "list size 0", () -> UciCode.of(3, 32).newDecoder(0));
    refused(Reason.OUT_OF_RANGE, "list size 33", () -> code.newDecoder(33));
    refused(Reason.OUT_OF_RANGE, "RNTI -1", () -> decoder.rnti(-1));
    refused(Reason.WRONG_LENGTH, "108 LLRs, not 109", () -> decoder.decode(new float[109]));
    refused(Reason.WRONG_LENGTH, "108 LLRs, not 107", () -> decoder.decode(new byte[107]));
    refused(Reason.SHORT_BUFFER, "offset 1", () -> decoder.decode(new float[108], 1, result));
    refused(Reason.SHORT_BUFFER, "offset -1", () -> decoder.decode(new byte[200], -1, result));
  }

  @Test
  void nanIsNamedAndLeavesNoEarlierResult() {
    PdcchDecoder decoder = code.newDecoder();
    PdcchResult result = decoder.decode(code.newEncoder().encode(BitString.zeros(39), 1));
    float[] llrs = new float[120];
    llrs[0] = Float.NaN; // Not a part of the block.
    llrs[117] = Float.NaN;
    refused(Reason.MALFORMED, "index 117 is NaN", () -> decoder.decode(llrs, 10, result));
    refused(Reason.NO_PAYLOAD, "no block", result::payload);
  }

  private static void refused(Reason reason, String words, Executable call) {
    DciException refusal = assertThrows(DciException.class, call);
    assertThat(refusal).hasMessageThat().contains(words);
    assertThat(refusal.reason()).isEqualTo(reason);
  }
}
