package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Require;

/**
 * CSI part 2 of a Type I report, or of one without a PMI: wideband, even and then odd subbands (TS
 * 38.212, Tables 6.3.1.1.2-10 and -11, and 6.3.2.1.2-4 and -5).
 */
@FieldTable(
    name = "CSI part 2",
    clause = "Tables 6.3.1.1.2-10/11 and 6.3.2.1.2-4/5",
    config = CsiConfig.class,
    input = TypeIPart1.class)
@Require(that = "typeI", otherwise = "this table is for Type I; CsiReport.of picks the right one")
@Define(name = "rank", value = "rankOf(input.ri)")
public interface TypeIPart2 extends TypeIPart2Fields {}
