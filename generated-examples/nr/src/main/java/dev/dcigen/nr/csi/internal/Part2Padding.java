package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiChannel;
import dev.dcigen.runtime.BitString;

/** The zeros that bring part 2 on PUCCH up to 3 bits (TS 38.212, above Table 6.3.1.1.2-13). */
public final class Part2Padding {
  /** The name of these bits among a report's fields, where they are not all zero. */
  public static final String FIELD = "part2Padding";

  private static final int SHORTEST = 3;

  private Part2Padding() {}

  /** The size of a part 2 with this many bits of fields. One without any is not sent. */
  public static int paddedSize(CsiChannel channel, int bits) {
    return channel == CsiChannel.PUCCH && bits > 0 ? Math.max(SHORTEST, bits) : bits;
  }

  public static BitString zerosAfter(CsiChannel channel, int bits) {
    return BitString.zeros(paddedSize(channel, bits) - bits);
  }
}
