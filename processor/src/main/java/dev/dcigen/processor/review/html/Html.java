package dev.dcigen.processor.review.html;

/** Builds one self-contained page. Markup and text go in by different methods. */
public final class Html {
  /** The line by which a page is known to be generated. */
  public static final String GENERATOR = "<meta name=\"generator\" content=\"dcigen\">";

  private final StringBuilder body = new StringBuilder();

  /** An empty page. */
  public Html() {}

  /** Adds markup, in which each {@code %s} stands for one of the texts, escaped. */
  public Html add(String markup, Object... texts) {
    int from = 0;
    for (Object text : texts) {
      int at = markup.indexOf("%s", from);
      body.append(markup, from, at);
      escape(text.toString());
      from = at + 2;
    }
    body.append(markup, from, markup.length());
    return this;
  }

  /** Adds a Java name, which may break before a capital and after a dot. */
  public Html name(String name) {
    for (int i = 0, from = 0; i <= name.length(); i++) {
      if (i == name.length() || (i > 0 && startsWord(name.charAt(i - 1), name.charAt(i)))) {
        add(from == 0 ? "%s" : "<wbr>%s", name.substring(from, i));
        from = i;
      }
    }
    return this;
  }

  private static boolean startsWord(char previous, char next) {
    return previous == '.' || (Character.isLowerCase(previous) && Character.isUpperCase(next));
  }

  private void escape(String text) {
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> body.append("&amp;");
        case '<' -> body.append("&lt;");
        case '>' -> body.append("&gt;");
        case '"' -> body.append("&quot;");
        default -> {
          // A page in ASCII survives a terminal of any encoding.
          if (c != '\n' && Character.isISOControl(c)) {
            body.append(' ');
          } else if (c == '\n' || c > '~') {
            body.append("&#").append(c).append(';');
          } else {
            body.appendCodePoint(c);
          }
        }
      }
    }
  }

  /** The whole document. */
  public String page(String title) {
    return new Html()
        .add("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n" + GENERATOR + "\n")
        .add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .add("<title>%s</title>\n<style>\n", title)
        .add(Style.CSS)
        .add("</style>\n<body>\n")
        .add(body.toString())
        .add("</body>\n</html>\n")
        .body
        .toString();
  }
}
