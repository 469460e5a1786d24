package dev.dcigen.nr.ratematching;

import static dev.dcigen.nr.ratematching.internal.Numbers.MAX_RESOURCE_BLOCKS;
import static dev.dcigen.nr.ratematching.internal.Numbers.inRange;
import static dev.dcigen.nr.ratematching.internal.Numbers.required;

import dev.dcigen.nr.config.MultipanelScheme;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Reason;
import org.jspecify.annotations.Nullable;

/** Limited-buffer rate matching (TS 38.212, 5.4.2.1) for one channel of a cell. Immutable. */
public final class LimitedBuffer {
  // Table 5.4.2.1-1: the first of these that is not less than the resource blocks, else the last.
  private static final int[] RESOURCE_BLOCKS = {32, 66, 107, 135, 162, 217, 273};

  private enum Channel {
    DOWNLINK("DL-SCH"),
    UPLINK("UL-SCH"),
    MULTICAST("DL-SCH scheduled by 4_1 or 4_2"),
    BROADCAST("DL-SCH scheduled by 4_0");

    final String label;

    Channel(String label) {
      this.label = label;
    }
  }

  private final int resourceBlocks;
  private final int layers;
  private final int modulationOrder;
  private final int transportBlockSize;

  private LimitedBuffer(int resourceBlocks, int layers, int modulationOrder) {
    this.resourceBlocks = resourceBlocks;
    this.layers = layers;
    this.modulationOrder = modulationOrder;
    this.transportBlockSize =
        TransportBlockSize.builder()
            .resourceBlocks(resourceBlocks)
            .resourceElementsPerBlock(TransportBlockSize.MAX_ELEMENTS_PER_BLOCK)
            .codeRate(CodeRate.per1024(948))
            .modulationOrder(modulationOrder)
            .layers(layers)
            .bits();
  }

  /** DL-SCH and PCH, whose buffer is always limited (7.2.5), unless a format 4_x schedules them. */
  public static Builder downlink() {
    return new Builder(Channel.DOWNLINK);
  }

  /**
   * UL-SCH where {@code rateMatching} is {@code limitedBufferRM} (6.2.5). Without that, N_cb is
   * {@link CodeBlocks#encodedSize}.
   */
  public static Builder uplink() {
    return new Builder(Channel.UPLINK);
  }

  /** DL-SCH that format 4_1 or 4_2 schedules (5.4.2.1). */
  public static Builder multicast() {
    return new Builder(Channel.MULTICAST);
  }

  /** DL-SCH that format 4_0 schedules (5.4.2.1). */
  public static Builder broadcast() {
    return new Builder(Channel.BROADCAST);
  }

  /** n_PRB,LBRM of Table 5.4.2.1-1. */
  public int resourceBlocks() {
    return resourceBlocks;
  }

  /** The maximum number of layers that 5.4.2.1 assumes. */
  public int layers() {
    return layers;
  }

  /** The maximum modulation order that 5.4.2.1 assumes. */
  public int modulationOrder() {
    return modulationOrder;
  }

  /** TBS_LBRM of 5.4.2.1. */
  public int transportBlockSize() {
    return transportBlockSize;
  }

  /** N_ref of 5.4.2.1 for the code blocks of the transport block that is sent. */
  public int referenceSize(CodeBlocks blocks) {
    // R_LBRM is 2/3.
    return 3 * transportBlockSize / (2 * blocks.count());
  }

  /** N_cb of 5.4.2.1, the length of the circular buffer of each of these code blocks. */
  public int circularBufferSize(CodeBlocks blocks) {
    return Math.min(blocks.encodedSize(), referenceSize(blocks));
  }

  /** The parameters that 5.4.2.1 reads. One that the channel has no use for is refused. */
  public static final class Builder {
    private final Channel channel;
    private @Nullable Integer maxResourceBlocks;
    private @Nullable Integer maxMimoLayers;
    private @Nullable Integer maxRank;
    private @Nullable Integer supportedLayers;
    private int layersOfBothPanels;
    private boolean qam256;
    private boolean qam1024;
    private boolean qam1024TwoLayers;

    private Builder(Channel channel) {
      this.channel = channel;
    }

    /**
     * The size of the largest configured bandwidth part in this direction, or of the initial one if
     * there is no other; for 4_x, of the largest common frequency resource (Table 5.4.2.1-1).
     */
    public Builder maxResourceBlocks(int count) {
      maxResourceBlocks = inRange("maxResourceBlocks", count, 1, MAX_RESOURCE_BLOCKS);
      return this;
    }

    /**
     * {@code maxMIMO-Layers} of {@code PDSCH-ServingCellConfig}, {@code PUSCH-ServingCellConfig} or
     * {@code pdsch-ConfigMulticast}, if configured.
     */
    public Builder maxMimoLayers(int count) {
      only("maxMimoLayers", channel != Channel.BROADCAST);
      maxMimoLayers = inRange("maxMimoLayers", count, 1, 8);
      return this;
    }

    /** The largest {@code maxRank} of any uplink bandwidth part, which comes second for UL-SCH. */
    public Builder maxRank(int rank) {
      only("maxRank", channel == Channel.UPLINK);
      maxRank = inRange("maxRank", rank, 1, 8);
      return this;
    }

    /**
     * The multi-panel scheme of UL-SCH, and the most layers of one panel: {@code
     * maxMIMO-LayersforSDM} or {@code -SFN} beside {@link #maxMimoLayers}, or else {@code
     * maxRankSDM} or {@code -SFN}.
     */
    public Builder multipanel(MultipanelScheme scheme, int panelLayers) {
      only("multipanel", channel == Channel.UPLINK);
      int each = inRange("panelLayers", panelLayers, 1, 2);
      layersOfBothPanels =
          switch (scheme) {
            case SDM -> 2 * each;
            case SFN -> each;
          };
      return this;
    }

    /** The most layers that the UE supports in the cell, which count where none are configured. */
    public Builder supportedLayers(int count) {
      only("supportedLayers", channel == Channel.DOWNLINK || channel == Channel.UPLINK);
      supportedLayers = inRange("supportedLayers", count, 1, 8);
      return this;
    }

    /** Whether any MCS table that 5.4.2.1 lists for the channel is {@code qam256}. */
    public Builder qam256(boolean configured) {
      qam256 = configured;
      return this;
    }

    /**
     * Whether {@code mcs-Table-r17} or {@code mcs-TableDCI-1-2-r17} is set in any downlink part.
     */
    public Builder qam1024(boolean configured) {
      only("qam1024", !configured || channel == Channel.DOWNLINK);
      qam1024 = configured;
      return this;
    }

    /** Whether the UE indicated {@code pdsch-1024QAM-2MIMO-FR1-r17}: 1024QAM up to two layers. */
    public Builder qam1024TwoLayers(boolean indicated) {
      only("qam1024TwoLayers", !indicated || channel == Channel.DOWNLINK);
      qam1024TwoLayers = indicated;
      return this;
    }

    /** Works out TBS_LBRM. */
    public LimitedBuffer build() {
      int widest = required("maxResourceBlocks", maxResourceBlocks);
      int row = 0;
      while (row < RESOURCE_BLOCKS.length - 1 && RESOURCE_BLOCKS[row] < widest) {
        row++;
      }
      int layers = Math.min(4, maxLayers());
      int order = qam256 ? 8 : 6;
      if (qam1024) {
        order = qam1024TwoLayers && layers > 2 ? 8 : 10;
      }
      return new LimitedBuffer(RESOURCE_BLOCKS[row], layers, order);
    }

    /** X of 5.4.2.1. */
    private int maxLayers() {
      Integer configured = maxMimoLayers != null ? maxMimoLayers : maxRank;
      if (configured != null) {
        return Math.max(configured, layersOfBothPanels);
      }
      if (channel == Channel.MULTICAST || channel == Channel.BROADCAST) {
        return 1;
      }
      return required("supportedLayers", supportedLayers);
    }

    private void only(String name, boolean applies) {
      if (!applies) {
        throw new ConfigException(
            Reason.NOT_ALLOWED,
            name,
            name + " plays no part in the limited buffer of " + channel.label);
      }
    }
  }
}
