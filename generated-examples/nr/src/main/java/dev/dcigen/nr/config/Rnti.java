package dev.dcigen.nr.config;

import dev.dcigen.annotations.Spelling;
import dev.dcigen.nr.internal.Spellings;
import dev.dcigen.runtime.Table;
import java.util.HashMap;
import java.util.Map;

/** The type of the RNTI that scrambles a DCI's CRC (TS 38.212, 7.3.1). */
public enum Rnti {
  /** C-RNTI. */
  @Spelling("C")
  C,
  /** CS-RNTI. */
  @Spelling("CS")
  CS,
  /** MCS-C-RNTI. */
  @Spelling("MCS-C")
  MCS_C,
  /** SP-CSI-RNTI. */
  @Spelling("SP-CSI")
  SP_CSI,
  /** TC-RNTI. */
  @Spelling("TC")
  TC,
  /** P-RNTI. */
  @Spelling("P")
  P,
  /** SI-RNTI. */
  @Spelling("SI")
  SI,
  /** RA-RNTI. */
  @Spelling("RA")
  RA,
  /** MsgB-RNTI. */
  @Spelling("MsgB")
  MSG_B,
  /** SFI-RNTI. */
  @Spelling("SFI")
  SFI,
  /** INT-RNTI. */
  @Spelling("INT")
  INT,
  /** TPC-PUSCH-RNTI. */
  @Spelling("TPC-PUSCH")
  TPC_PUSCH,
  /** TPC-PUCCH-RNTI. */
  @Spelling("TPC-PUCCH")
  TPC_PUCCH,
  /** TPC-SRS-RNTI. */
  @Spelling("TPC-SRS")
  TPC_SRS,
  /** CI-RNTI. */
  @Spelling("CI")
  CI,
  /** AI-RNTI. */
  @Spelling("AI")
  AI,
  /** PS-RNTI. */
  @Spelling("PS")
  PS,
  /** PEI-RNTI. */
  @Spelling("PEI")
  PEI,
  /** SL-RNTI. */
  @Spelling("SL")
  SL,
  /** SL-CS-RNTI. */
  @Spelling("SL-CS")
  SL_CS,
  /** SL Semi-Persistent Scheduling V-RNTI. */
  @Spelling("V")
  V,
  /** MCCH-RNTI. */
  @Spelling("MCCH")
  MCCH,
  /** G-RNTI. */
  @Spelling("G")
  G,
  /** G-CS-RNTI. */
  @Spelling("G-CS")
  G_CS,
  /** Any type that the specification lacks, which a vendor's table names. */
  @Spelling("other")
  OTHER,
  /** Multicast MCCH-RNTI. */
  @Spelling("Multicast-MCCH")
  MULTICAST_MCCH,
  /** NCR-RNTI. */
  @Spelling("NCR")
  NCR,
  /** cellDTRX-RNTI. */
  @Spelling("cellDTRX")
  CELL_DTRX,
  /** SL-PRS-RNTI. */
  @Spelling("SL-PRS")
  SL_PRS,
  /** SL-PRS-CS-RNTI. */
  @Spelling("SL-PRS-CS")
  SL_PRS_CS;

  private static final Map<String, Rnti> BY_SPELLING = new HashMap<>();

  static {
    for (Rnti rnti : values()) {
      BY_SPELLING.put(rnti.spelling(), rnti);
      BY_SPELLING.put(Spellings.ofRnti(rnti.spelling()), rnti);
    }
  }

  /**
   * The type that a table spells so: {@link #OTHER} where the specification has none. Case,
   * punctuation and the suffix play no part, so {@code MCS-C} and {@code mcs_c_rnti} are one type.
   */
  public static Rnti of(String spelling) {
    Rnti exact = BY_SPELLING.get(spelling);
    return exact != null ? exact : BY_SPELLING.getOrDefault(Spellings.ofRnti(spelling), OTHER);
  }

  /** Whether this is one of a table's RNTI types. */
  public boolean scrambles(Table<?> table) {
    for (String spelling : table.rntis()) {
      if (of(spelling) == this) {
        return true;
      }
    }
    return false;
  }

  /** The name without "-RNTI", as tables and configuration files spell it: {@code MCS-C}. */
  public String spelling() {
    return switch (this) {
      case MSG_B -> "MsgB";
      case MULTICAST_MCCH -> "Multicast-MCCH";
      case CELL_DTRX -> "cellDTRX";
      case OTHER -> "other";
      default -> name().replace('_', '-');
    };
  }
}
