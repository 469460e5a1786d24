package dev.dcigen.cli;

import dev.dcigen.inspect.LoggedDci;
import dev.dcigen.runtime.DciException;
import java.util.List;
import java.util.Optional;

/** A log's line that was pasted without quotes, so that the shell has split it. */
final class LogWords {
  private LogWords() {}

  /** The arguments as one text, if only together they make a DCI's line. */
  static Optional<String> asOneLine(List<String> arguments) {
    if (arguments.size() < 2 || arguments.stream().anyMatch(LogWords::isWhole)) {
      return Optional.empty();
    }
    // The lines of one DCI may each be in quotes.
    boolean lines = arguments.stream().allMatch(argument -> argument.contains(" "));
    String text = String.join(lines ? "\n" : " ", arguments);
    return LoggedDci.parse(text).map(dci -> text);
  }

  private static boolean isWhole(String argument) {
    try {
      return LoggedDci.parse(argument).map(LoggedDci::payload).isPresent();
    } catch (DciException e) {
      return false;
    }
  }
}
