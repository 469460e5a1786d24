package dev.dcigen.runtime.align;

/** The part that a monitored format plays in size alignment (TS 38.212, 7.3.1.0). */
public enum Role {
  /** Format 0_0 in a common search space (step 0). */
  FORMAT_0_0_COMMON("0_0/common"),
  /** Format 1_0 in a common search space (step 0). */
  FORMAT_1_0_COMMON("1_0/common"),
  /** Format 0_0 in a UE-specific search space (steps 1 and 4A). */
  FORMAT_0_0_UE("0_0/ue"),
  /** Format 1_0 in a UE-specific search space (steps 1 and 4A). */
  FORMAT_1_0_UE("1_0/ue"),
  /** Format 0_1 (steps 2 and 4C). */
  FORMAT_0_1("0_1/ue"),
  /** Format 1_1 (steps 2 and 4C). */
  FORMAT_1_1("1_1/ue"),
  /** Format 0_2 (steps 2A and 4B). */
  FORMAT_0_2("0_2/ue"),
  /** Format 1_2 (steps 2A and 4B). */
  FORMAT_1_2("1_2/ue"),
  /** Format 3_0 (7.3.1.4.1 and 7.3.1.0.1). */
  FORMAT_3_0("3_0/ue"),
  /** Format 3_1 (7.3.1.4.2 and 7.3.1.0.1). */
  FORMAT_3_1("3_1/ue"),
  /** Format 0_3 (steps 2B and 4D). */
  FORMAT_0_3("0_3/ue"),
  /** Format 1_3 (steps 2B and 4D). */
  FORMAT_1_3("1_3/ue"),
  /** Format 3_2 (7.3.1.4.3 and 7.3.1.0.1). */
  FORMAT_3_2("3_2/ue");

  private final String label;
  private final String format;

  Role(String label) {
    this.label = label;
    this.format = label.substring(0, 3);
  }

  /** The format's name in Table 7.3.1-1, such as {@code 0_0}. */
  public String format() {
    return format;
  }

  /** Whether it is aligned by 7.3.1.0.1, after all others. */
  public boolean isSidelink() {
    return label.startsWith("3_");
  }

  /** The format and its search space, such as {@code 0_0/common} or {@code 0_1/ue}. */
  public String label() {
    return label;
  }
}
