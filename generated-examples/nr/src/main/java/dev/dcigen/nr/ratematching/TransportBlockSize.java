package dev.dcigen.nr.ratematching;

import static dev.dcigen.nr.ratematching.internal.Numbers.MAX_RESOURCE_BLOCKS;
import static dev.dcigen.nr.ratematching.internal.Numbers.ceilDiv;
import static dev.dcigen.nr.ratematching.internal.Numbers.inRange;
import static dev.dcigen.nr.ratematching.internal.Numbers.oneOf;
import static dev.dcigen.nr.ratematching.internal.Numbers.required;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The transport block size of a PDSCH or PUSCH (TS 38.214, 5.1.3.2 and 6.1.4.2). */
public final class TransportBlockSize {
  static final int MAX_ELEMENTS_PER_BLOCK = 156;

  // N_info is kept exact with this many binary places: 11 for the code rate, 2 for TB scaling.
  private static final int PLACES = 13;

  // Table 5.1.3.2-1, with the indexes of each line.
  private static final int[] SMALL_SIZES = {
    24, 32, 40, 48, 56, 64, 72, 80, 88, 96, // 1 to 10
    104, 112, 120, 128, 136, 144, 152, 160, 168, 176, // 11 to 20
    184, 192, 208, 224, 240, 256, 272, 288, 304, 320, // 21 to 30
    336, 352, 368, 384, 408, 432, 456, 480, 504, 528, // 31 to 40
    552, 576, 608, 640, 672, 704, 736, 768, 808, 848, // 41 to 50
    888, 928, 984, 1032, 1064, 1128, 1160, 1192, 1224, 1256, // 51 to 60
    1288, 1320, 1352, 1416, 1480, 1544, 1608, 1672, 1736, 1800, // 61 to 70
    1864, 1928, 2024, 2088, 2152, 2216, 2280, 2408, 2472, 2536, // 71 to 80
    2600, 2664, 2728, 2792, 2856, 2976, 3104, 3240, 3368, 3496, // 81 to 90
    3624, 3752, 3824, // 91 to 93
  };

  private TransportBlockSize() {}

  /** Starts describing an allocation. */
  public static Builder builder() {
    return new Builder();
  }

  /** Step 3. */
  private static int small(long information) {
    int n = Math.max(3, floorLog2(information) - 6);
    int quantized = (int) Math.max(24, information >> (PLACES + n) << n);
    int index = Arrays.binarySearch(SMALL_SIZES, quantized);
    return SMALL_SIZES[index < 0 ? -index - 1 : index];
  }

  /** Step 4. */
  private static int large(long information, CodeRate rate) {
    long withoutCrc = information - (24L << PLACES);
    int n = floorLog2(withoutCrc) - 5;
    long half = 1L << (PLACES + n - 1);
    long quantized = Math.max(3840, (withoutCrc + half) >> (PLACES + n) << n);
    long blocks = 1;
    if (rate.atMostPercent(25)) {
      blocks = ceilDiv(quantized + 24, 3816);
    } else if (quantized > 8424) {
      blocks = ceilDiv(quantized + 24, 8424);
    }
    return Math.toIntExact(8 * blocks * ceilDiv(quantized + 24, 8 * blocks) - 24);
  }

  private static int floorLog2(long fixedPoint) {
    return 63 - Long.numberOfLeadingZeros(fixedPoint) - PLACES;
  }

  /** The inputs of steps 1 and 2. Those without a default are needed. */
  public static final class Builder {
    private @Nullable Integer resourceBlocks;
    private @Nullable Integer elementsPerBlock;
    private @Nullable CodeRate codeRate;
    private @Nullable Integer modulationOrder;
    private @Nullable Integer layers;
    private int slots = 1;
    private int tbScaling;

    private Builder() {}

    /** n_PRB of step 1, the allocated resource blocks. */
    public Builder resourceBlocks(int count) {
      resourceBlocks = inRange("resourceBlocks", count, 1, MAX_RESOURCE_BLOCKS);
      return this;
    }

    /** N'_RE of step 1: 12 for each symbol, less DM-RS and {@code xOverhead}. At most 156 count. */
    public Builder resourceElementsPerBlock(int count) {
      elementsPerBlock = inRange("resourceElementsPerBlock", count, 1, 12 * 14);
      return this;
    }

    /** R of step 2. */
    public Builder codeRate(CodeRate rate) {
      codeRate = rate;
      return this;
    }

    /** Q_m of step 2. */
    public Builder modulationOrder(int order) {
      modulationOrder = oneOf("modulationOrder", order, 1, 2, 4, 6, 8, 10);
      return this;
    }

    /** The 1 to 4 layers of this transport block, in step 2. */
    public Builder layers(int count) {
      layers = inRange("layers", count, 1, 4);
      return this;
    }

    /** {@code numberOfSlotsTBoMS} of a PUSCH (6.1.4.2). The default is 1. */
    public Builder slots(int count) {
      slots = oneOf("slots", count, 1, 2, 4, 8);
      return this;
    }

    /** The TB scaling field of Table 5.1.3.2-2: 0 (the default), 1 or 2 for S = 1, 0.5 or 0.25. */
    public Builder tbScaling(int codepoint) {
      tbScaling = inRange("tbScaling", codepoint, 0, 2);
      return this;
    }

    /** The transport block size in bits, by steps 1 to 4. */
    public int bits() {
      long elements =
          (long) slots
              * Math.min(
                  MAX_ELEMENTS_PER_BLOCK, required("resourceElementsPerBlock", elementsPerBlock))
              * required("resourceBlocks", resourceBlocks);
      CodeRate rate = required("codeRate", codeRate);
      long codedBits =
          elements * required("modulationOrder", modulationOrder) * required("layers", layers);
      long information = (codedBits * rate.per2048()) << (2 - tbScaling);
      return information <= 3824L << PLACES ? small(information) : large(information, rate);
    }
  }
}
