import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.dci.Dci1_1;
import dev.dcigen.nr.dci.Dci1_1Codec;
import dev.dcigen.vendor.Acme1_1Codec;
import dev.dcigen.vendor.Lab1_1Codec;
import dev.dcigen.vendor.LabCell;
import java.util.Map;

/** Asks the vendor's old classes for the row and the key that {@code GrowthTest} adds. */
final class LaterUser {
  private LaterUser() {}

  public static void main(String[] args) {
    CellConfig old = LabCell.config();
    Dci1_1 bound = Acme1_1Codec.of(LabCell.config()).builder().dmrsSequenceInit(1).build();
    Dci1_1 pinned = Lab1_1Codec.INSTANCE.builder().dmrsSequenceInit(1).build();
    System.out.println("key = " + old.extraIndicator());
    System.out.println("bound = " + bound.extra());
    System.out.println("pinned = " + pinned.extra());

    CellConfig later =
        ImmutableCellConfig.schema()
            .bind(Map.of("downlink.activeBwpSize", 106, "extraIndicator", true));
    System.out.println("standard.absent = " + Dci1_1Codec.of(old).size());
    System.out.println("standard.present = " + Dci1_1Codec.of(later).size());
  }
}
