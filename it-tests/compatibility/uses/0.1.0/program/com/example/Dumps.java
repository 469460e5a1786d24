package com.example;

import static com.example.Results.print;
import static com.example.Results.printRefusal;

import dev.dcigen.nr.NrCell;
import dev.dcigen.rrc.RrcConfiguration;
import dev.dcigen.rrc.RrcDumps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** RRC messages in three forms, applied over one another. */
final class Dumps {
  private Dumps() {}

  static void run() throws IOException {
    String later = Files.readString(Path.of("later.json"));
    RrcConfiguration rrc =
        RrcDumps.create()
            .add(Path.of("cell-group.asn1"))
            .add("later", later)
            .add(Path.of("later.xml"))
            .downlinkBwp(0)
            .cellGroup(0)
            .set("coreset0Size", 48)
            .read();
    print("rrc.keys", rrc.cellKeys());
    print("rrc.sizes", NrCell.of(rrc.cell()).sizes());
    print("rrc.line", rrc.sources().get("downlink.mcsTable").line());
    print("rrc.file", rrc.sources().get("harqAckCodebook").file());
    print(
        "rrc.isDump",
        List.of(RrcDumps.isDump(later), RrcDumps.isDump(Files.readString(Path.of("cell.json")))));
    printRefusal(
        "rrc.cutOff", () -> RrcDumps.create().add("cut", later.substring(0, 60)).read().cell());

    RrcConfiguration csi = RrcDumps.create().add(Path.of("report.asn1")).read();
    print("rrc.reports", csi.csiReportIds());
    print("rrc.report", csi.csiReportKeys(7));
  }
}
