package com.example.wide;

import static org.junit.Assert.assertEquals;

import dev.dcigen.runtime.BitString;
import org.junit.Test;

public class WideRaTest {
  @Test
  public void mappingHasTwoBits() {
    // Both assignments; the mapping; the MCS; the TB scaling and the reserved bits.
    BitString expected = BitString.parse("0".repeat(15) + "10" + "00101" + "0".repeat(18));

    assertEquals(expected, PinnedRaCodec.INSTANCE.writer().vrbToPrbMapping(2).mcs(5).toBits());
  }
}
