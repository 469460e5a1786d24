package dev.dcigen.inspect.soft;

import dev.dcigen.coding.PdcchCode;
import dev.dcigen.coding.PdcchDecoder;
import dev.dcigen.coding.PdcchEncoder;
import dev.dcigen.coding.PdcchResult;
import dev.dcigen.inspect.internal.receive.Fit;
import dev.dcigen.inspect.internal.receive.Pass;
import dev.dcigen.inspect.internal.receive.Recent;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Crc;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Tries one size at a time on a block, with a decoder that is kept for that size. */
final class Attempts {
  /** Stands for any RNTI. */
  static final int ANY = Crc.NO_RNTI;

  private static final int RNTI_BITS = 16;

  /** A block as a decoder takes it. */
  record Block(SoftBits bits, OptionalInt scrambling, int listSize) {
    Block with(SoftBits other) {
      return new Block(other, scrambling, listSize);
    }
  }

  private record Kit(PdcchDecoder decoder, PdcchResult result, PdcchEncoder encoder) {
    static Kit of(PdcchCode code, int listSize) {
      PdcchDecoder decoder = code.newDecoder(listSize);
      return new Kit(decoder, decoder.newResult(), code.newEncoder());
    }

    void use(OptionalInt scrambling, int rnti) {
      if (scrambling.isPresent()) {
        decoder.scrambling(scrambling.getAsInt());
        encoder.scrambling(scrambling.getAsInt());
      } else {
        decoder.noScrambling();
        encoder.noScrambling();
      }
      if (rnti == ANY) {
        decoder.anyRnti();
      } else {
        decoder.rnti(rnti);
      }
    }
  }

  private final Recent<List<Integer>, Kit> kits;

  Attempts(int capacity) {
    kits = new Recent<>(capacity);
  }

  Optional<Pass> attempt(Block block, int size, int rnti) {
    float[] llrs = block.bits().llrs;
    Kit kit =
        kits.get(
            List.of(size, llrs.length, block.listSize()),
            () -> Kit.of(PdcchCode.of(size, llrs.length), block.listSize()));
    kit.use(block.scrambling(), rnti);
    PdcchResult result = kit.decoder().decode(llrs, 0, kit.result());
    if (!result.crcOk()) {
      return Optional.empty();
    }
    BitString payload = result.payload();
    BitString coded = kit.encoder().encode(payload, result.rnti());
    Fit fit = new Fit(llrs, coded, size + (rnti == ANY ? RNTI_BITS : 0));
    return Optional.of(new Pass(kit.decoder().code(), payload, result.rnti(), rnti != ANY, fit));
  }

  /** Tries the RNTIs that are known first, since each of them helps to choose the path. */
  List<Pass> attempt(Block block, Plan plan) {
    List<Pass> passes = new ArrayList<>();
    plan.sizes.forEach(
        (size, known) -> known.forEach(rnti -> attempt(block, size, rnti).ifPresent(passes::add)));
    if (passes.isEmpty() && plan.rnti.value().isEmpty()) {
      return attempt(block, plan.sizes.keySet(), ANY);
    }
    return passes;
  }

  List<Pass> attempt(Block block, Collection<Integer> sizes, int rnti) {
    List<Pass> passes = new ArrayList<>();
    sizes.forEach(size -> attempt(block, size, rnti).ifPresent(passes::add));
    return passes;
  }
}
