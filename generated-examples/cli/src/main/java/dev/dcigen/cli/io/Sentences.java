package dev.dcigen.cli.io;

import dev.dcigen.inspect.ChoiceException;
import dev.dcigen.inspect.internal.Words;
import dev.dcigen.inspect.internal.payload.Digits;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Optional;

/** Wording that all messages share. */
public final class Sentences {
  private Sentences() {}

  /** The cause of a refusal and, where a key is missing, the way to give it. */
  public static String explain(DciException refusal) {
    String message = String.valueOf(refusal.getMessage());
    if (refusal.reason() == Reason.MALFORMED
        && refusal.subject().equals(Optional.of(Digits.MAYBE_DECIMAL))) {
      return message + "; for decimal bytes add --decimal";
    }
    if (refusal instanceof ChoiceException choice && isDeadEnd(choice)) {
      return message
          + "\nCheck the configuration with dci sizes, or name the format with --format.";
    }
    return refusal instanceof ConfigException config ? MissingKeys.advise(config) : message;
  }

  private static boolean isDeadEnd(ChoiceException refusal) {
    return refusal.reason() == Reason.NO_FORMAT && refusal.candidates().isEmpty();
  }

  /** What stands in place of a stack trace for a fault that is not the user's. */
  public static String internalError(Throwable fault) {
    return "internal error (" + fault + "); please report it with the command and its input";
  }

  /** The option that gives a key. */
  public static String option(String key) {
    return key.equals("coreset0Size") ? "--coreset0 N" : "--set " + key + "=VALUE";
  }

  /** The text with a full stop, unless it ends in a list or in a command to copy. */
  public static String finish(String text) {
    return text.endsWith(".") || text.contains("\n") ? text : text + ".";
  }

  /** A user's text in quotes, cut short where it is long. */
  public static String quote(Object value) {
    return Words.quote(value);
  }

  /** Such as {@code 1 bit} or {@code 2 bits}. */
  public static String count(long count, String noun) {
    return Words.count(count, noun);
  }
}
