package dev.dcigen.coding;

import dev.dcigen.coding.internal.Checks;

/** The values of c_init that start the scrambling sequence of TS 38.211, 5.2.1. */
public final class Scrambling {
  private Scrambling() {}

  /**
   * c_init of a PDCCH (TS 38.211, 7.3.2.3).
   *
   * @param rnti the C-RNTI in a UE-specific search space whose CORESET has {@code
   *     pdcch-DMRS-ScramblingID}, and otherwise 0, whichever RNTI is on the CRC
   * @param id that scrambling ID where it applies, and otherwise the physical cell ID
   */
  public static int pdcchInit(int rnti, int id) {
    Checks.rnti(rnti);
    Checks.range("scrambling ID", id, 0, 65535);
    return ((rnti << 16) + id) & Integer.MAX_VALUE;
  }

  /**
   * c_init of PUCCH formats 2, 3 and 4 (TS 38.211, 6.3.2.5.1 and 6.3.2.6.1).
   *
   * @param rnti the C-RNTI
   * @param id {@code dataScramblingIdentityPUSCH} if it is set, and otherwise the physical cell ID
   */
  public static int pucchInit(int rnti, int id) {
    Checks.rnti(rnti);
    Checks.range("scrambling ID", id, 0, 1023);
    return (rnti << 15) + id;
  }
}
