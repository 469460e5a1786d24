package dev.dcigen.cli;

/** Options and payloads that several tests use. */
final class Samples {
  static final String SI = "--format 1_0 --rnti SI --coreset0 48";

  /** A SIB1 grant: frequency assignment 720, time assignment 1, MCS 5. */
  static final String SIB1 = "010110100000001000101000000000000000000";

  /** 0_0 and 1_0 have 39 bits in a common search space, and 41 in a UE-specific one. */
  static final String CELL =
      "--coreset0 48 --set downlink.initialBwpSize=106 --set downlink.activeBwpSize=106"
          + " --set uplink.initialBwpSize=106 --set uplink.activeBwpSize=106";

  static final String FALLBACK = " --set monitored=formats0-0-And-1-0";
  static final String FULL = " --set monitored=formats0-1-And-1-1";

  private Samples() {}

  static String zeros(int count) {
    return "0".repeat(count);
  }
}
