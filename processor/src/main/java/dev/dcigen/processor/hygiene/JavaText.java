package dev.dcigen.processor.hygiene;

import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Generated Java without its comments and strings, where the user's text could pass for code. */
record JavaText(String code) {
  /** Matches where a name can start that nothing qualifies. */
  static final String START = "(?<![\\p{javaJavaIdentifierPart}.])";

  private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
  private static final Pattern UNQUALIFIED = Pattern.compile(START + NAME);
  private static final Pattern QUALIFIER = Pattern.compile(START + NAME + "(?=\\.)");

  static JavaText of(String source) {
    StringBuilder code = new StringBuilder();
    int at = 0;
    while (at < source.length()) {
      int end = endOfText(source, at);
      code.append(end == at ? source.charAt(at) : ' ');
      at = Math.max(end, at + 1);
    }
    return new JavaText(code.toString());
  }

  /** The end of the comment or string that starts here, or {@code at} where none does. */
  private static int endOfText(String source, int at) {
    if (source.startsWith("//", at)) {
      return source.indexOf('\n', at);
    }
    if (source.startsWith("/*", at)) {
      return source.indexOf("*/", at + 2) + 2;
    }
    if (source.charAt(at) != '"') {
      return at;
    }
    int end = at + 1;
    while (source.charAt(end) != '"') {
      end += source.charAt(end) == '\\' ? 2 : 1;
    }
    return end + 1;
  }

  boolean contains(Pattern pattern) {
    return pattern.matcher(code).find();
  }

  /** The names that do not follow a dot. */
  Set<String> names() {
    return find(UNQUALIFIED);
  }

  /** Those of the {@link #names} that stand before a dot, where a variable wins over a class. */
  Set<String> qualifiers() {
    return find(QUALIFIER);
  }

  private Set<String> find(Pattern pattern) {
    return pattern.matcher(code).results().map(MatchResult::group).collect(Collectors.toSet());
  }
}
