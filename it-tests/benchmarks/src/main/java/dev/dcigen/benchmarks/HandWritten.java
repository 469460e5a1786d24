package dev.dcigen.benchmarks;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The same two layouts as shifts and masks, with the same length, identifier and range checks. All
 * range checks share one branch, so an error cannot name its field.
 */
final class HandWritten {
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  private HandWritten() {}

  static void decode1_0(byte[] bytes, int offset, int bits, Grant grant) {
    check(bits == 39, "wrong length");
    long word = (long) (int) INT.get(bytes, offset) << 32 | (bytes[offset + 4] & 0xffL) << 24;
    check(word < 0, "wrong identifier");
    grant.frequencyDomainAssignment = (int) (word >>> 52) & 0x7ff;
    if (grant.frequencyDomainAssignment == 0x7ff) {
      grant.preambleIndex = (int) (word >>> 46) & 0x3f;
      grant.ulSulIndicator = (int) (word >>> 45) & 0x1;
      grant.ssbIndex = (int) (word >>> 39) & 0x3f;
      grant.prachMaskIndex = (int) (word >>> 35) & 0xf;
      grant.reserved = (int) (word >>> 25) & 0x3ff;
      return;
    }
    grant.timeDomainAssignment = (int) (word >>> 48) & 0xf;
    grant.vrbToPrbMapping = (int) (word >>> 47) & 0x1;
    grant.mcs = (int) (word >>> 42) & 0x1f;
    grant.ndi = (int) (word >>> 41) & 0x1;
    grant.rv = (int) (word >>> 39) & 0x3;
    grant.harqProcess = (int) (word >>> 35) & 0xf;
    grant.dai = (int) (word >>> 33) & 0x3;
    grant.tpcCommand = (int) (word >>> 31) & 0x3;
    grant.pucchResource = (int) (word >>> 28) & 0x7;
    grant.harqFeedbackTiming = (int) (word >>> 25) & 0x7;
  }

  static int encode1_0(Grant grant, byte[] bytes, int offset) {
    check(
        ((grant.vrbToPrbMapping | grant.ndi) >>> 1
                | (grant.rv | grant.dai | grant.tpcCommand) >>> 2
                | (grant.pucchResource | grant.harqFeedbackTiming) >>> 3
                | (grant.timeDomainAssignment | grant.harqProcess) >>> 4
                | grant.mcs >>> 5
                | grant.frequencyDomainAssignment >>> 11)
            == 0,
        "out of range");
    check(grant.frequencyDomainAssignment != 0x7ff, "not an assignment");
    long word =
        1L << 39
            | (long) grant.frequencyDomainAssignment << 28
            | (long) grant.timeDomainAssignment << 24
            | (long) grant.vrbToPrbMapping << 23
            | (long) grant.mcs << 18
            | (long) grant.ndi << 17
            | (long) grant.rv << 15
            | (long) grant.harqProcess << 11
            | (long) grant.dai << 9
            | (long) grant.tpcCommand << 7
            | (long) grant.pucchResource << 4
            | (long) grant.harqFeedbackTiming << 1;
    bytes[offset + 4] = (byte) word;
    INT.set(bytes, offset, (int) (word >>> 8));
    return 39;
  }

  static void decode1_1(byte[] bytes, int offset, int bits, Grant grant) {
    check(bits == 89, "wrong length");
    long high = (long) LONG.get(bytes, offset);
    long low = (long) (int) INT.get(bytes, offset + 8) << 32;
    check(high < 0, "wrong identifier");
    decodeFirstHalf(high, grant);
    decodeSecondHalf(high, low, grant);
  }

  // In halves, since HotSpot inlines no method of more than 325 bytes.
  private static void decodeFirstHalf(long high, Grant grant) {
    grant.carrierIndicator = (int) (high >>> 60) & 0x7;
    grant.bwpIndicator = (int) (high >>> 58) & 0x3;
    grant.frequencyDomainAssignment = (int) (high >>> 39) & 0x7ffff;
    grant.timeDomainAssignment = (int) (high >>> 35) & 0xf;
    grant.vrbToPrbMapping = (int) (high >>> 34) & 0x1;
    grant.prbBundlingSize = (int) (high >>> 33) & 0x1;
    grant.rateMatchingIndicator = (int) (high >>> 31) & 0x3;
    grant.zpCsiRsTrigger = (int) (high >>> 29) & 0x3;
    grant.tb1Mcs = (int) (high >>> 24) & 0x1f;
    grant.tb1Ndi = (int) (high >>> 23) & 0x1;
    grant.tb1Rv = (int) (high >>> 21) & 0x3;
    grant.tb2Mcs = (int) (high >>> 16) & 0x1f;
    grant.tb2Ndi = (int) (high >>> 15) & 0x1;
  }

  private static void decodeSecondHalf(long high, long low, Grant grant) {
    grant.tb2Rv = (int) (high >>> 13) & 0x3;
    grant.harqProcess = (int) (high >>> 9) & 0xf;
    grant.dai = (int) (high >>> 5) & 0xf;
    grant.tpcCommand = (int) (high >>> 3) & 0x3;
    grant.pucchResource = (int) high & 0x7;
    grant.harqFeedbackTiming = (int) (low >>> 61) & 0x7;
    grant.antennaPorts = (int) (low >>> 55) & 0x3f;
    grant.tci = (int) (low >>> 52) & 0x7;
    grant.srsRequest = (int) (low >>> 50) & 0x3;
    grant.cbgti = (int) (low >>> 42) & 0xff;
    grant.cbgfi = (int) (low >>> 41) & 0x1;
    grant.dmrsSequenceInit = (int) (low >>> 40) & 0x1;
    grant.priorityIndicator = (int) (low >>> 39) & 0x1;
  }

  static int encode1_1(Grant grant, byte[] bytes, int offset) {
    check(excess(grant) == 0, "out of range");
    long high = high(grant);
    int low = low(grant);
    INT.set(bytes, offset + 8, low);
    LONG.set(bytes, offset, high);
    return 89;
  }

  private static int excess(Grant grant) {
    return (grant.vrbToPrbMapping
                | grant.prbBundlingSize
                | grant.tb1Ndi
                | grant.tb2Ndi
                | grant.cbgfi
                | grant.dmrsSequenceInit
                | grant.priorityIndicator)
            >>> 1
        | (grant.bwpIndicator
                | grant.rateMatchingIndicator
                | grant.zpCsiRsTrigger
                | grant.tb1Rv
                | grant.tb2Rv
                | grant.tpcCommand
                | grant.srsRequest)
            >>> 2
        | (grant.carrierIndicator | grant.pucchResource | grant.harqFeedbackTiming | grant.tci)
            >>> 3
        | (grant.timeDomainAssignment | grant.harqProcess | grant.dai) >>> 4
        | (grant.tb1Mcs | grant.tb2Mcs) >>> 5
        | grant.antennaPorts >>> 6
        | grant.cbgti >>> 8
        | grant.frequencyDomainAssignment >>> 19;
  }

  private static long high(Grant grant) {
    return 1L << 63
        | (long) grant.carrierIndicator << 60
        | (long) grant.bwpIndicator << 58
        | (long) grant.frequencyDomainAssignment << 39
        | (long) grant.timeDomainAssignment << 35
        | (long) grant.vrbToPrbMapping << 34
        | (long) grant.prbBundlingSize << 33
        | (long) grant.rateMatchingIndicator << 31
        | (long) grant.zpCsiRsTrigger << 29
        | (long) grant.tb1Mcs << 24
        | (long) grant.tb1Ndi << 23
        | (long) grant.tb1Rv << 21
        | (long) grant.tb2Mcs << 16
        | (long) grant.tb2Ndi << 15
        | (long) grant.tb2Rv << 13
        | (long) grant.harqProcess << 9
        | (long) grant.dai << 5
        | (long) grant.tpcCommand << 3
        | (long) grant.pucchResource;
  }

  private static int low(Grant grant) {
    return grant.harqFeedbackTiming << 29
        | grant.antennaPorts << 23
        | grant.tci << 20
        | grant.srsRequest << 18
        | grant.cbgti << 10
        | grant.cbgfi << 9
        | grant.dmrsSequenceInit << 8
        | grant.priorityIndicator << 7;
  }

  private static void check(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }
}
