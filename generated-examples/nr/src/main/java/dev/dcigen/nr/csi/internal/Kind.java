package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.internal.enhanced.EnhancedFamily;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Reason;

/** The kinds of report whose tables differ (TS 38.212, 6.3.1.1.2 and 6.3.2.1.2). */
public enum Kind {
  BEAMS,
  BEAM_GROUPS,
  LTM,
  TDCP,
  TYPE_I,
  MULTI_TRP,
  SUB_REPORTS,
  TYPE_II,
  ENHANCED_TYPE_II;

  /** The kind that a configuration asks for. */
  public static Kind of(CsiConfig config) {
    if (config.groupBased()) {
      return BEAM_GROUPS;
    } else if (config.ltm()) {
      return LTM;
    } else if (config.multiTrp()) {
      return MULTI_TRP;
    } else if (config.subdivided()) {
      return SUB_REPORTS;
    } else if (config.tdcp()) {
      return TDCP;
    } else if (config.reportsBeams()) {
      return BEAMS;
    } else if (config.enhancedTypeII()) {
      return ENHANCED_TYPE_II;
    }
    return config.typeII() ? TYPE_II : TYPE_I;
  }

  /** Its tables and meanings. */
  public Family family() {
    return switch (this) {
      case BEAMS -> new BeamFamily();
      case BEAM_GROUPS -> new BeamGroupFamily();
      case LTM -> new LtmFamily();
      case TDCP -> new TdcpFamily();
      case TYPE_I -> new TypeIFamily();
      case MULTI_TRP -> throw notCovered("A multi-TRP report (csiReportMode)");
      case SUB_REPORTS -> throw notCovered("A report with subReports");
      case TYPE_II -> new TypeIIFamily();
      case ENHANCED_TYPE_II -> new EnhancedFamily();
    };
  }

  private static ConfigException notCovered(String kind) {
    return new ConfigException(Reason.UNSUPPORTED, null, kind + " is not covered");
  }
}
