package dev.dcigen.cli.coding;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.soft.Hint;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The hint for a CRC that failed, if there is one, with the option that follows it. */
public record Hints(List<String> sentences) {
  public static Hints of(Optional<Hint> hint, SoftBitOptions input) {
    return new Hints(hint.map(each -> each + advice(each, input)).stream().toList());
  }

  private static String advice(Hint hint, SoftBitOptions input) {
    if (hint.kind() != Hint.Kind.OPPOSITE_SIGN) {
      return "";
    }
    return input.isInverted() ? "; try without --invert" : "; try --invert";
  }

  public void addTo(Map<String, Object> json) {
    sentences.forEach(sentence -> json.put("hint", sentence));
  }

  public void print(Terminal terminal) {
    for (String sentence : sentences) {
      terminal.println("");
      terminal.println("Hint: " + Sentences.finish(sentence));
    }
  }
}
