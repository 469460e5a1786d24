package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.TypeIPart1;
import dev.dcigen.nr.csi.TypeIPart1Codec;
import dev.dcigen.nr.csi.TypeIPart2Codec;
import dev.dcigen.nr.csi.WidebandReportCodec;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Message;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reports of Type I, and those with a rank and no PMI. */
final class TypeIFamily implements Family {
  @Override
  public Codec<?> part1(CsiConfig config) {
    return config.widebandOnPucch() ? WidebandReportCodec.of(config) : TypeIPart1Codec.of(config);
  }

  @Override
  public @Nullable Function<Message, Codec<?>> part2(CsiConfig config) {
    return config.widebandOnPucch()
        ? null
        : Family.following(TypeIPart1.class, TypeIPart2Codec.of(config));
  }

  @Override
  public void interpret(CsiMessage message, Findings found) {
    CommonFields.read(message, found);
  }
}
