package dev.dcigen.inspect;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.inspect.Lab.SIB1;
import static dev.dcigen.inspect.Lab.format;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.runtime.BitString;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class OtherOrdersTest {
  private static final Query SI = format("1_0").withRnti(Rnti.SI);

  private final Inspector inspector = Lab.cell();

  private static List<BitOrder> orders(List<Candidate> readings) {
    return readings.stream().map(reading -> reading.payload().order()).toList();
  }

  private static List<BitOrder> warnedOf(Inspection dci) {
    return Lab.warnings(dci, Caveat.Kind.OTHER_ORDER).stream()
        .flatMap(warning -> orders(warning.readings()).stream())
        .toList();
  }

  @Test
  void leftIsTakenAndAnotherCleanOrderIsNamed() {
    Inspection dci = inspector.decode("2d01140000", SI);

    assertThat(dci.message().get("frequencyDomainAssignment")).isEqualTo(0b00101101000);
    assertThat(warnedOf(dci)).contains(BitOrder.RIGHT);
    assertThat(warnedOf(inspector.decode("2d01140000"))).contains(BitOrder.RIGHT);
  }

  @Test
  void aRefusalThatAsksForTheFormatNamesTheOtherOrdersToo() {
    Payload hex = Payload.parse("2d01140000");

    assertThat(orders(Lab.refusal(Lab.broadcast(), hex, Query.any()).candidates()))
        .containsAtLeast(BitOrder.LEFT, BitOrder.RIGHT);
  }

  @Test
  void aStatedOrderLeavesNoDoubtEvenWhereTheResultLooksWrong() {
    for (String hex : List.of("2d01140000", "000014405a")) {
      assertThat(warnedOf(inspector.decode(hex, SI))).isNotEmpty();
      assertThat(warnedOf(inspector.decode(Payload.parse(hex, BitOrder.LEFT), SI))).isEmpty();
    }
  }

  @Test
  void bitsAndOrdersThatAgreeLeaveNoDoubt() {
    assertThat(inspector.decode(SIB1, SI).warnings()).isEmpty();
    assertThat(inspector.decode("0x0000000000", SI).warnings()).isEmpty();
  }

  /** A valid grant in any order is read rightly, or else that order is named. */
  @Test
  void noOrderIsMisreadSilently() {
    Random random = new Random(12);
    for (int i = 0; i < 200; i++) {
      BitString grant =
          BitString.of(random.nextInt(48 * 49 / 2), 11)
              .concat(BitString.of(random.nextInt(16), 4))
              .concat(BitString.of(random.nextInt(10), 6))
              .concat(BitString.of(random.nextInt(8), 3))
              .concat(BitString.zeros(15));
      for (BitOrder order : BitOrder.values()) {
        check(grant, order, SI);
        check(grant, order, Query.any().withRnti(Rnti.SI));
      }
    }
  }

  private void check(BitString grant, BitOrder order, Query query) {
    try {
      Inspection dci = inspector.decode(order.hex(grant), query);
      if (!dci.message().toBits().equals(grant)) {
        assertThat(warnedOf(dci)).contains(order);
      }
    } catch (ChoiceException e) {
      assertThat(orders(e.candidates())).contains(order);
    }
  }
}
