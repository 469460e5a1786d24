package dev.dcigen.benchmarks;

import io.kaitai.struct.KaitaiStream;

/** The same fields, read as a Kaitai Struct parser reads them, but from a stream that is reused. */
final class Kaitai {
  private Kaitai() {}

  static void decode1_0(KaitaiStream stream, int offset, int bits, Grant grant) {
    start(stream, offset, bits, 39);
    grant.frequencyDomainAssignment = (int) stream.readBitsIntBe(11);
    if (grant.frequencyDomainAssignment == 0x7ff) {
      grant.preambleIndex = (int) stream.readBitsIntBe(6);
      grant.ulSulIndicator = (int) stream.readBitsIntBe(1);
      grant.ssbIndex = (int) stream.readBitsIntBe(6);
      grant.prachMaskIndex = (int) stream.readBitsIntBe(4);
      grant.reserved = (int) stream.readBitsIntBe(10);
      return;
    }
    grant.timeDomainAssignment = (int) stream.readBitsIntBe(4);
    grant.vrbToPrbMapping = (int) stream.readBitsIntBe(1);
    grant.mcs = (int) stream.readBitsIntBe(5);
    grant.ndi = (int) stream.readBitsIntBe(1);
    grant.rv = (int) stream.readBitsIntBe(2);
    grant.harqProcess = (int) stream.readBitsIntBe(4);
    grant.dai = (int) stream.readBitsIntBe(2);
    grant.tpcCommand = (int) stream.readBitsIntBe(2);
    grant.pucchResource = (int) stream.readBitsIntBe(3);
    grant.harqFeedbackTiming = (int) stream.readBitsIntBe(3);
  }

  static void decode1_1(KaitaiStream stream, int offset, int bits, Grant grant) {
    start(stream, offset, bits, 89);
    grant.carrierIndicator = (int) stream.readBitsIntBe(3);
    grant.bwpIndicator = (int) stream.readBitsIntBe(2);
    grant.frequencyDomainAssignment = (int) stream.readBitsIntBe(19);
    grant.timeDomainAssignment = (int) stream.readBitsIntBe(4);
    grant.vrbToPrbMapping = (int) stream.readBitsIntBe(1);
    grant.prbBundlingSize = (int) stream.readBitsIntBe(1);
    grant.rateMatchingIndicator = (int) stream.readBitsIntBe(2);
    grant.zpCsiRsTrigger = (int) stream.readBitsIntBe(2);
    grant.tb1Mcs = (int) stream.readBitsIntBe(5);
    grant.tb1Ndi = (int) stream.readBitsIntBe(1);
    grant.tb1Rv = (int) stream.readBitsIntBe(2);
    grant.tb2Mcs = (int) stream.readBitsIntBe(5);
    grant.tb2Ndi = (int) stream.readBitsIntBe(1);
    grant.tb2Rv = (int) stream.readBitsIntBe(2);
    grant.harqProcess = (int) stream.readBitsIntBe(4);
    grant.dai = (int) stream.readBitsIntBe(4);
    grant.tpcCommand = (int) stream.readBitsIntBe(2);
    grant.pucchResource = (int) stream.readBitsIntBe(3);
    grant.harqFeedbackTiming = (int) stream.readBitsIntBe(3);
    grant.antennaPorts = (int) stream.readBitsIntBe(6);
    grant.tci = (int) stream.readBitsIntBe(3);
    grant.srsRequest = (int) stream.readBitsIntBe(2);
    grant.cbgti = (int) stream.readBitsIntBe(8);
    grant.cbgfi = (int) stream.readBitsIntBe(1);
    grant.dmrsSequenceInit = (int) stream.readBitsIntBe(1);
    grant.priorityIndicator = (int) stream.readBitsIntBe(1);
  }

  private static void start(KaitaiStream stream, int offset, int bits, int size) {
    stream.seek(offset);
    if (bits != size || stream.readBitsIntBe(1) != 1) {
      throw new IllegalArgumentException("wrong length or identifier");
    }
  }
}
