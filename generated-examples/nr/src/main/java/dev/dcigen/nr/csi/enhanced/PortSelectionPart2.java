package dev.dcigen.nr.csi.enhanced;

import dev.dcigen.annotations.Drop;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1;

/**
 * CSI part 2 of a typeII-PortSelection-r17 or typeII-Doppler-PortSelection-r18 report: groups 0, 1
 * and 2 (TS 38.212, Table 6.3.2.1.2-5B).
 */
@FieldTable(
    name = "CSI part 2",
    clause = "Table 6.3.2.1.2-5B",
    config = CsiConfig.class,
    input = EnhancedTypeIIPart1.class)
@Require(
    that = "furtherEnhanced && !cjt",
    otherwise =
        "this table is for typeII-PortSelection-r17 and typeII-Doppler-PortSelection-r18; CsiReport.of picks the right one")
@Drop("i11")
public interface PortSelectionPart2 extends BeamRows, PortSelectionRows {}
