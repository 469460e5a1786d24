package dev.dcigen.nr.meaning;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * A modulation and coding scheme (TS 38.214, 5.1.3.1 and 6.1.4.1).
 *
 * @param modulationOrder the bits in a symbol; 1 is pi/2-BPSK
 * @param codeRateX1024 the target code rate times 1024; empty in the rows for a retransmission,
 *     which keeps the size of its transport block
 */
public record Mcs(int modulationOrder, OptionalDouble codeRateX1024) implements Meaning {
  /** A scheme with a target code rate, given times 1024 as the tables have it. */
  public static Mcs of(int modulationOrder, double codeRateX1024) {
    return new Mcs(modulationOrder, OptionalDouble.of(codeRateX1024));
  }

  /** A scheme for a retransmission, whose code rate the tables leave reserved. */
  public static Mcs retransmission(int modulationOrder) {
    return new Mcs(modulationOrder, OptionalDouble.empty());
  }

  /** The name of the modulation, such as {@code 64QAM}. */
  public String modulation() {
    return switch (modulationOrder) {
      case 1 -> "pi/2-BPSK";
      case 2 -> "QPSK";
      default -> (1 << modulationOrder) + "QAM";
    };
  }

  @Override
  public Map<String, Object> toMap() {
    boolean hasRate = codeRateX1024.isPresent();
    return Plain.map(
        "modulation",
        modulation(),
        "modulationOrder",
        modulationOrder,
        hasRate ? "codeRateX1024" : "retransmission",
        hasRate ? Plain.number(codeRateX1024.getAsDouble()) : (Object) true);
  }

  @Override
  public String text() {
    return codeRateX1024.isPresent()
        ? modulation() + ", rate " + Plain.number(codeRateX1024.getAsDouble()) + "/1024"
        : modulation() + ", retransmission";
  }
}
