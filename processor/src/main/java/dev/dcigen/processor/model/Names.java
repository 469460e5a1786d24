package dev.dcigen.processor.model;

import java.util.Locale;

/** How the names in a table become names in generated code. */
public final class Names {
  private Names() {}

  /** {@code tb1.mcs} as {@code tb1Mcs}. */
  public static String camel(String dotted) {
    int dot = dotted.indexOf('.');
    return dot < 0 ? dotted : dotted.substring(0, dot) + capital(camel(dotted.substring(dot + 1)));
  }

  /** {@code a.b.c} as {@code a.b.}: the groups around a name, which is empty outside any. */
  public static String prefix(String dotted) {
    return dotted.substring(0, dotted.lastIndexOf('.') + 1);
  }

  /** {@code a.b.c} as {@code a.b}. */
  public static String group(String dotted) {
    return dotted.substring(0, Math.max(0, dotted.lastIndexOf('.')));
  }

  /** {@code mcs} as {@code Mcs}. */
  public static String capital(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** {@code PdcchOrder} as {@code pdcchOrder}. */
  public static String uncapital(String name) {
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** {@code tb1.harqProcess} as {@code TB1_HARQ_PROCESS}. */
  public static String constant(String dotted) {
    return camel(dotted).replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
  }

  /** {@code DYNAMIC_SWITCH} as {@code dynamicSwitch}. A name with small letters stays as it is. */
  public static String spelling(String constant) {
    if (!constant.matches("[A-Z][A-Z0-9]*(_[A-Z0-9]+)*")) {
      return constant;
    }
    return camel(constant.toLowerCase(Locale.ROOT).replace('_', '.'));
  }
}
