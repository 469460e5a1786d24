package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiChannel;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.TypeIIPart1;
import dev.dcigen.nr.csi.TypeIIPart1Codec;
import dev.dcigen.nr.csi.TypeIIPart2;
import dev.dcigen.nr.csi.TypeIIPart2Codec;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Message;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reports of Type II and its port selection. */
final class TypeIIFamily implements Family {
  @Override
  public Codec<?> part1(CsiConfig config) {
    return TypeIIPart1Codec.of(config);
  }

  @Override
  public @Nullable Function<Message, Codec<?>> part2(CsiConfig config) {
    // PUCCH carries only part 1 of Type II (TS 38.214, 5.2.4).
    return config.channel() == CsiChannel.PUCCH
        ? null
        : Family.following(TypeIIPart1.class, TypeIIPart2Codec.of(config));
  }

  @Override
  public void interpret(CsiMessage message, Findings found) {
    CommonFields.read(message, found);
    if (message.part2().orElse(null) instanceof TypeIIPart2 pmi) {
      new TypeIIPmi(message.report().config(), found.rank.orElseThrow(), pmi, found)
          .read((TypeIIPart1) message.part1());
    }
  }
}
