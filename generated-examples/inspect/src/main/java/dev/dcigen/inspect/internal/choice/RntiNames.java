package dev.dcigen.inspect.internal.choice;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Table;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** RNTIs as users and tables spell them. */
public final class RntiNames {
  private static final Pattern SUFFIX = Pattern.compile("(?i)(?<=.)\\s*[-_]?\\s*RNTI$");
  private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,20}");
  private static final Pattern HEX = Pattern.compile("0x[0-9a-f]{1,20}|[0-9a-f]{3,4}");

  private RntiNames() {}

  /** A table's RNTI types: the standard ones in their own spelling, and all without a suffix. */
  public static List<String> of(Table<?> table) {
    Set<String> names = new LinkedHashSet<>();
    for (String spelling : table.rntis()) {
      Rnti rnti = Rnti.of(spelling);
      names.add(rnti == Rnti.OTHER ? withoutSuffix(spelling) : rnti.spelling());
    }
    return List.copyOf(names);
  }

  /** Reads a type, such as {@code SI} or {@code MCS_C_RNTI}, or else a number. */
  public static RntiTypes parse(String text, List<Table<?>> tables) {
    Rnti standard = Rnti.of(text);
    if (standard != Rnti.OTHER) {
      return RntiTypes.of(standard);
    }
    for (String known : known(tables)) {
      if (same(text, known)) {
        return RntiTypes.named(known);
      }
    }
    String number = text.strip().toLowerCase(Locale.ROOT);
    if (DECIMAL.matcher(number).matches()) {
      return RntiTypes.ofValue(new BigInteger(number));
    }
    if (HEX.matcher(number).matches()) {
      return RntiTypes.ofValue(new BigInteger(number.replace("0x", ""), 16));
    }
    throw new DciException(
        Reason.UNKNOWN_NAME,
        Words.quote(text)
            + " is not an RNTI type or a number such as 0x4601; the types are "
            + String.join(", ", known(tables)));
  }

  /** Whether two spellings name one type. */
  static boolean same(String a, String b) {
    return withoutSuffix(a).replace('_', '-').equalsIgnoreCase(withoutSuffix(b).replace('_', '-'));
  }

  private static Set<String> known(List<Table<?>> tables) {
    Set<String> known = new LinkedHashSet<>();
    for (Rnti rnti : Rnti.values()) {
      known.add(rnti.spelling());
    }
    known.remove(Rnti.OTHER.spelling());
    for (Table<?> table : tables) {
      known.addAll(of(table));
    }
    return known;
  }

  private static String withoutSuffix(String rnti) {
    return SUFFIX.matcher(rnti.strip()).replaceFirst("");
  }
}
