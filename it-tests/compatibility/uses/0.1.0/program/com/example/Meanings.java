package com.example;

import static com.example.Results.print;
import static com.example.Results.printRefusal;

import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.MappingType;
import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.meaning.AntennaPorts;
import dev.dcigen.nr.meaning.FrequencyAllocation;
import dev.dcigen.nr.meaning.Interpretation;
import dev.dcigen.nr.meaning.Mcs;
import dev.dcigen.nr.meaning.PdschMeanings;
import dev.dcigen.nr.meaning.PuschMeanings;
import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.rrc.RrcDumps;
import dev.dcigen.runtime.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** From codepoints to meanings and back, for DCI and CSI. */
final class Meanings {
  private Meanings() {}

  static void run() throws IOException {
    CellConfig config = Stored.read(ImmutableCellConfig.schema(), "cell.json");
    PdschMeanings pdsch = PdschMeanings.format1_1(config);
    Message grant =
        NrCell.of(config)
            .format1_1()
            .builder()
            .frequencyDomainAssignment(
                pdsch.frequency().codepoint(new FrequencyAllocation.Blocks(9, 26)))
            .timeDomainAssignment(1)
            .tb1Mcs(pdsch.mcs().codepoint(Mcs.of(6, 567)))
            .tb2Mcs(26)
            .tb2Rv(1)
            .antennaPorts(
                pdsch
                    .antennaPorts(MappingType.TYPE_A, 1)
                    .codepoint(AntennaPorts.of(2, List.of(0, 1))))
            .build();
    Interpretation meaning = Interpretation.of(grant);
    print("grant", grant.toBits());
    print("grant.meaning", meaning.toMap());
    print("grant.modulation", meaning.meaning("tb1.mcs", Mcs.class).map(Mcs::modulation));
    print("grant.specialUses", meaning.specialUses());
    print("grant.warnings", meaning.warnings().stream().map(Warning::kind).toList());
    PuschMeanings.format0_1(config)
        .precoding()
        .rows()
        .forEach((codepoint, row) -> print("precoding." + codepoint, row.toMap()));
    printRefusal("noSuchMcs", () -> pdsch.mcs().codepoint(Mcs.of(6, 1)));

    CsiReport report =
        CsiReport.of(RrcDumps.create().add(Path.of("report.asn1")).read().csiReport(7));
    CsiMessage sent =
        report.encode(
            Map.of("ri", 1, "widebandCqi", 9, "i11", 5, "subbandCqi", List.of(0, 1, 2, 3, 0)));
    CsiMessage received = report.decode(report.decodePart1(sent.part1Bits()), sent.part2Bits());
    print("csi.bits", List.of(sent.part1Bits(), sent.part2Bits()));
    print("csi.fields", received.fields());
    print("csi.meaning", CsiInterpretation.of(received).toMap());
  }
}
