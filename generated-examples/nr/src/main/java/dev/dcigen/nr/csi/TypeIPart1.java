package dev.dcigen.nr.csi;

import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Require;

/**
 * CSI part 1 of a Type I report, or of one without a PMI (TS 38.212, Tables 6.3.1.1.2-9 and
 * 6.3.2.1.2-3).
 */
@FieldTable(
    name = "CSI part 1",
    clause = "Tables 6.3.1.1.2-9 and 6.3.2.1.2-3",
    config = CsiConfig.class)
@Require(
    that = "typeI && !widebandOnPucch",
    otherwise = "this table is for Type I in two parts; CsiReport.of picks the right one")
public interface TypeIPart1 extends Part1Fields {}
