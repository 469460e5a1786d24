import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Message;
import dev.dcigen.vendor.Acme1_0SiCodec;
import dev.dcigen.vendor.Acme1_1Codec;
import dev.dcigen.vendor.AcmeBeamSwitchCodec;
import dev.dcigen.vendor.Lab1_1Codec;
import dev.dcigen.vendor.LabCell;

/** Uses every table and pin of the vendor example, and knows nothing of later rows. */
final class Lab {
  private Lab() {}

  public static void main(String[] args) {
    assignment("bound", Acme1_1Codec.of(LabCell.config()));
    BitString bits = assignment("pinned", Lab1_1Codec.INSTANCE);

    NrCell cell = LabCell.create();
    cell.sizes().forEach((format, size) -> print("size." + format, size));
    printMessage("picked", cell.decode(bits, Rnti.C, SearchSpace.UE));
    printMessage("sleep", cell.codec(Acme1_0SiCodec.table()).builder().sleepCountdown(6).build());
    printMessage(
        "switch", cell.codec(AcmeBeamSwitchCodec.table()).builder().blockBeamIndex(5).build());
  }

  private static BitString assignment(String name, Acme1_1Codec codec) {
    BitString bits = codec.writer().tb1Mcs(17).beamIndex(9).srsRequest(2).toBits();
    printMessage(name, codec.builder(codec.decode(bits)).harqProcess(5).build());
    print(name + ".reader", codec.reader().read(bits.toBytes(), 0, bits.length()).beamIndex());
    return bits;
  }

  private static void printMessage(String name, Message message) {
    print(name + ".bits", message.toBits());
    print(name + ".fields", message.toMap());
  }

  private static void print(String name, Object value) {
    System.out.println(name + " = " + value);
  }
}
