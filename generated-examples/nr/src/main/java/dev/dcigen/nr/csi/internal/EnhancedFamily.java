package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1Codec;
import dev.dcigen.nr.csi.EnhancedTypeIIPart2Codec;
import dev.dcigen.nr.csi.EnhancedTypeIIPart2Message;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Message;
import java.util.function.Function;

/** Reports of enhanced Type II and its port selection. */
final class EnhancedFamily implements Family {
  @Override
  public Codec<?> part1(CsiConfig config) {
    return EnhancedTypeIIPart1Codec.of(config);
  }

  @Override
  public Function<Message, Codec<?>> part2(CsiConfig config) {
    return Family.following(EnhancedTypeIIPart1.class, EnhancedTypeIIPart2Codec.of(config));
  }

  @Override
  public void interpret(CsiMessage message, Findings found) {
    CommonFields.read(message, found);
    if (message.part2().orElse(null) instanceof EnhancedTypeIIPart2Message pmi) {
      int count = ((EnhancedTypeIIPart1) message.part1()).nonZeroCoefficients() + 1;
      new EnhancedPmi(message.report().config(), found.rank.orElseThrow(), pmi, found).read(count);
    }
  }
}
