package dev.dcigen.cli.cell;

import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A format's codec in a cell.
 *
 * @param ordinary the variant that a message has unless a field marks another
 * @param warnings about the configuration, whatever the payload
 */
public record Bound(Use use, Codec<?> codec, Optional<String> ordinary, List<String> warnings) {
  static Bound of(Use use, Codec<?> codec, List<String> warnings) {
    return new Bound(use, codec, ordinaryVariant(codec), List.copyOf(warnings));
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

  /** A message's variant, unless it is the ordinary one. */
  public Optional<String> variantOf(Message message) {
    Optional<String> variant = message.layout().variant();
    return variant.equals(ordinary) ? Optional.empty() : variant;
  }

  Bound withWarning(String warning) {
    List<String> all = new ArrayList<>(warnings);
    all.add(warning);
    return new Bound(use, codec, ordinary, List.copyOf(all));
  }

  /** The first line of a result for people. */
  public String heading() {
    return "Format " + use + ": " + codec.size() + " bits";
  }
}
