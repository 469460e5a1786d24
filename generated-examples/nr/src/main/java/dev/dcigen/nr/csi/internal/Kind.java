package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.internal.enhanced.EnhancedFamily;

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
      case MULTI_TRP -> new MultiTrpFamily();
      case SUB_REPORTS -> new SubReportFamily();
      case TYPE_II -> new TypeIIFamily();
      case ENHANCED_TYPE_II -> new EnhancedFamily();
    };
  }
}
