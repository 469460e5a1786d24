package dev.dcigen.runtime.align;

/** A format in size alignment: one with a {@link Role}, or any other. */
record Party(String label, Kind kind) {
  /** How a format counts. */
  enum Kind {
    /** Towards the three sizes, and the four. */
    C_RNTI,
    /** Only towards the four sizes. */
    OTHER_RNTI,
    /** Towards the four, after the others have been aligned (7.3.1.0.1). */
    SIDELINK
  }

  static Party of(Role role) {
    return new Party(role.label(), role.isSidelink() ? Kind.SIDELINK : Kind.C_RNTI);
  }
}
