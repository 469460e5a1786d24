package csi;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Key;
import dev.dcigen.annotations.Pinned;
import dev.dcigen.nr.csi.BeamReport;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1;
import dev.dcigen.nr.csi.EnhancedTypeIIPart2;
import dev.dcigen.nr.csi.TypeIIPart1;
import dev.dcigen.nr.csi.TypeIIPart2;
import dev.dcigen.nr.csi.TypeIPart1;
import dev.dcigen.nr.csi.TypeIPart2;
import dev.dcigen.nr.csi.WidebandReport;

/** Each CSI table of release 0.1.0 with one more bit at its end, and some other uses of them. */
public final class CsiVendor {
  private CsiVendor() {}

  @FieldTable
  public interface OwnBeamReport extends BeamReport {
    @Field(bits = 1)
    int own();
  }

  @FieldTable
  public interface OwnWidebandReport extends WidebandReport {
    @Field(bits = 1)
    int own();
  }

  @FieldTable
  public interface OwnTypeIPart1 extends TypeIPart1 {
    @Field(bits = 1)
    int own();
  }

  @FieldTable
  public interface OwnTypeIPart2 extends TypeIPart2 {
    @Field(bits = 1)
    int own();
  }

  @FieldTable
  public interface OwnTypeIIPart1 extends TypeIIPart1 {
    @Field(bits = 1)
    int own();
  }

  @FieldTable
  public interface OwnTypeIIPart2 extends TypeIIPart2 {
    @Field(bits = 1)
    int own();
  }

  @FieldTable
  public interface OwnEnhancedTypeIIPart1 extends EnhancedTypeIIPart1 {
    @Field(bits = 1)
    int own();
  }

  @FieldTable
  public interface OwnEnhancedTypeIIPart2 extends EnhancedTypeIIPart2 {
    @Field(bits = 1)
    int own();
  }

  @FieldTable
  public interface TwiceTypeIPart2 extends OwnTypeIPart2 {}

  @Config
  public interface Keys extends CsiConfig {
    @Key(max = 3, orElse = "1")
    int ownBits();
  }

  /** It has a configuration of its own, and replaces a definition with an equal one. */
  @FieldTable(config = Keys.class)
  @Define(name = "knz", value = "1 + input.nonZeroCoefficients")
  public interface KeyedEnhancedTypeIIPart2 extends EnhancedTypeIIPart2 {
    @Field(width = "ownBits")
    int own();
  }

  @Pinned(
      table = OwnBeamReport.class,
      size = 11,
      config = {"reportQuantity=cri-RSRP", "resources=8"})
  public interface PinnedBeams {}

  @Pinned(
      table = EnhancedTypeIIPart1.class,
      size = 9,
      config = {
        "channel=pusch",
        "reportQuantity=cri-RI-PMI-CQI",
        "codebookType=typeII-r16",
        "ports=8",
        "n1=4",
        "n2=1",
        "allowedRanks=1,2",
        "subbands=8",
        "pmiSubbandsPerCqiSubband=1",
        "paramCombination=4"
      })
  public interface PinnedPart1 {}
}
