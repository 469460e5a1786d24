package dev.dcigen.nr.csi;

import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Require;
import dev.dcigen.nr.csi.enhanced.BasisRows;
import dev.dcigen.nr.csi.enhanced.BeamRows;

/**
 * CSI part 2 of a typeII-r16 or typeII-PortSelection-r16 report: groups 0, 1 and 2 (TS 38.212,
 * Table 6.3.2.1.2-5A). Amplitudes, phases and bitmap are in the priority order of TS 38.214, 5.2.3,
 * which {@link CsiInterpretation} undoes.
 */
@FieldTable(
    name = "CSI part 2",
    clause = "Table 6.3.2.1.2-5A",
    config = CsiConfig.class,
    input = EnhancedTypeIIPart1.class)
@Require(
    that = "enhancedTypeII && !(cjt || doppler || furtherEnhanced)",
    otherwise =
        "this table is for typeII-r16 and its port selection; CsiReport.of picks the right one")
public interface EnhancedTypeIIPart2 extends BeamRows, BasisRows {}
