package dev.dcigen.compatibility;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The subcommands and flags that a help page of {@code dci} lists. */
record Help(String page) {
  private static final Pattern OPTION_LINE = Pattern.compile("(?m)^ {2,6}(-[\\w-]+(, -[\\w-]+)*)");
  private static final Pattern COMMAND_LIST = Pattern.compile("(?m)^Commands:\\R((?: .*\\R)+)");
  private static final Pattern COMMAND_LINE = Pattern.compile("(?m)^  (\\w+)");

  List<String> flags() {
    return firstGroups(OPTION_LINE, page).flatMap(Pattern.compile(", ")::splitAsStream).toList();
  }

  List<String> subcommands() {
    return firstGroups(COMMAND_LIST, page)
        .flatMap(list -> firstGroups(COMMAND_LINE, list))
        .toList();
  }

  private static Stream<String> firstGroups(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1));
  }
}
