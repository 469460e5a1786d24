package dev.dcigen.inspect.soft;

import dev.dcigen.coding.PdcchCode;
import dev.dcigen.inspect.internal.choice.RntiTypes;
import dev.dcigen.inspect.internal.receive.Pass;
import dev.dcigen.inspect.soft.Attempts.Block;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Changes one thing at a time about a search that failed, until the CRC holds firmly. */
record Diagnosis(Attempts attempts, Plan plan, Block block) {
  Optional<Hint> hint() {
    return oppositeSign()
        .or(this::otherRnti)
        .or(this::notScrambled)
        .or(this::lowerLevel)
        .or(this::otherSize);
  }

  private Optional<Hint> oppositeSign() {
    if (block.bits().areHard()) {
      return Optional.empty();
    }
    return firm(attempts.attempt(block.with(block.bits().inverted()), plan)).map(Diagnosis::sign);
  }

  private static Hint sign(Pass pass) {
    Hint hint = Hint.oppositeSign();
    OptionalInt twin = pass.rntiIfInverted();
    return twin.isEmpty()
        ? hint
        : new Hint(
            hint.kind(), hint + ", or as they are for RNTI " + RntiTypes.hex(twin.getAsInt()));
  }

  private Optional<Hint> otherRnti() {
    if (plan.rnti.value().isEmpty()) {
      return Optional.empty();
    }
    return firm(attempts.attempt(block, plan.sizes.keySet(), Attempts.ANY))
        .map(pass -> new Hint(Hint.Kind.OTHER_RNTI, "the CRC holds for " + pass));
  }

  private Optional<Hint> notScrambled() {
    if (block.scrambling().isEmpty()) {
      return Optional.empty();
    }
    Block plain = new Block(block.bits(), OptionalInt.empty(), block.listSize());
    return firm(attempts.attempt(plain, plan)).map(pass -> Hint.notScrambled());
  }

  private Optional<Hint> lowerLevel() {
    for (int length = block.bits().length() / 2; length >= PdcchCode.BITS_PER_CCE; length /= 2) {
      Block start = block.with(block.bits().first(length));
      Set<Integer> sizes = plan.sizes.headMap(PdcchCode.maxSize(length) + 1).keySet();
      if (firm(attempts.attempt(start, sizes, rnti())).isPresent()) {
        int level = length / PdcchCode.BITS_PER_CCE;
        return Optional.of(
            new Hint(
                Hint.Kind.LOWER_LEVEL,
                "the CRC holds for the first "
                    + length
                    + " values, at aggregation level "
                    + level));
      }
    }
    return Optional.empty();
  }

  private Optional<Hint> otherSize() {
    List<Integer> sizes =
        IntStream.rangeClosed(PdcchCode.MIN_SIZE, PdcchCode.maxSize(block.bits().length()))
            .filter(size -> !plan.sizes.containsKey(size))
            .boxed()
            .toList();
    return firm(attempts.attempt(block, sizes, rnti()))
        .map(pass -> "the CRC holds for " + pass + ", a size that was not tried")
        .map(message -> new Hint(Hint.Kind.OTHER_SIZE, message));
  }

  private int rnti() {
    return plan.rnti.value().orElse(Attempts.ANY);
  }

  private static Optional<Pass> firm(List<Pass> passes) {
    return passes.stream()
        .filter(Pass::isFirm)
        .max(Comparator.comparingDouble(pass -> pass.fit().support()));
  }
}
