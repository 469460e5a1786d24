package dev.dcigen.inspect.internal.choice;

import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import java.util.List;
import java.util.Optional;

/**
 * A use with its codec for one configuration.
 *
 * @param ordinaryVariant the variant that a message has when no field marks another
 * @param warnings what is in doubt whatever the payload
 */
public record Binding(
    Use use, Codec<?> codec, Optional<String> ordinaryVariant, List<String> warnings)
    implements Codecs.Outcome {
  static Binding of(Use use, Codec<?> codec, List<String> warnings) {
    return new Binding(use, codec, ordinaryVariant(codec), List.copyOf(warnings));
  }

  private static Optional<String> ordinaryVariant(Codec<?> codec) {
    try {
      return codec.descriptor().variants().isEmpty()
          ? Optional.empty()
          : codec.builder().build().layout().variant();
    } catch (DciException e) {
      return Optional.empty(); // Zeros have no layout, so each variant needs its name.
    }
  }
}
