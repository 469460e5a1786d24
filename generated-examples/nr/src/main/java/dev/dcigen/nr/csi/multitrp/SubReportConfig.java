package dev.dcigen.nr.csi.multitrp;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import dev.dcigen.nr.csi.CodebookType;
import java.util.List;

/** One CSI-ReportSubConfig (TS 38.214, 5.2.1.4.2). A key that it lacks is the report's. */
@Config
public interface SubReportConfig {
  /** The number of its CSI-RS resources for channel measurement. */
  @Key(min = 1, max = 64, rrc = "nzp-CSI-RS-ResourceList-r18")
  int resources();

  /** The number of CSI-RS ports in its subset. */
  @Key(
      values = {1, 2, 4, 8, 12, 16, 24, 32},
      rrc = "portSubsetIndicator-r18")
  int ports();

  /** Its codebook: typeI-SinglePanel or typeI-MultiPanel. */
  @Key(rrc = "codebookSubConfig-r18")
  CodebookType codebookType();

  /** The number of panels of the multi-panel codebook, Ng. */
  @Key(
      values = {2, 4},
      rrc = "ng-n1-n2")
  int panels();

  /** The antenna ports for each polarization in the first dimension, N1. */
  @Key(min = 1, max = 16, rrc = "n1-n2")
  int n1();

  /** The same in the second dimension, N2. */
  @Key(min = 1, max = 4, rrc = "n1-n2")
  int n2();

  /** The mode of a Type I codebook with more than 2 ports. */
  @Key(min = 1, max = 2, rrc = "codebookMode")
  int codebookMode();

  /** The ranks that may be reported, in increasing order. */
  @Key(min = 1, max = 8, maxSize = 8, rrc = "ri-Restriction")
  List<Integer> allowedRanks();
}
