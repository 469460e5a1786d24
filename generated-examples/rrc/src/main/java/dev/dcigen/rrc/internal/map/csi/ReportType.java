package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.nr.csi.CsiPriority;
import dev.dcigen.rrc.internal.Node;
import java.util.List;

/** When a report is sent, and on what (TS 38.214, Table 5.2.1.4-1). */
enum ReportType {
  PERIODIC,
  SEMI_PERSISTENT_ON_PUCCH,
  SEMI_PERSISTENT_ON_PUSCH,
  APERIODIC;

  /** The type that a reportConfigType names. */
  static ReportType of(Node choice) {
    return named(choice, "periodic", "semiPersistentOnPUCCH", "semiPersistentOnPUSCH", "aperiodic");
  }

  /** The same for an ltm-ReportConfigType. */
  static ReportType ofLtm(Node choice) {
    return named(
        choice,
        "periodic-r18",
        "semiPersistentOnPUCCH-r18",
        "semiPersistentOnPUSCH-r18",
        "aperiodic-r18");
  }

  private static ReportType named(Node choice, String... names) {
    return values()[List.of(names).indexOf(choice.oneOf(names))];
  }

  /** Its twin in the priority rules. */
  CsiPriority.Timing timing() {
    return CsiPriority.Timing.valueOf(name());
  }

  /** The value of the key {@code channel}. */
  String channel() {
    return this == PERIODIC || this == SEMI_PERSISTENT_ON_PUCCH ? "pucch" : "pusch";
  }
}
