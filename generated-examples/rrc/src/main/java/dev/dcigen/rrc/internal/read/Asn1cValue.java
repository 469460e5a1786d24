package dev.dcigen.rrc.internal.read;

import dev.dcigen.rrc.internal.BitStrings;
import dev.dcigen.rrc.internal.Spelling;
import dev.dcigen.rrc.internal.read.facts.Choices;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A value of asn1c's text that has no members.
 *
 * @param looksLike what it may be, as {@link Choices} knows it: {@code 10} is a number or 8 bits
 */
record Asn1cValue(String text, Spelling spelling, List<String> looksLike) {
  private static final Pattern ENUMERATED = Pattern.compile("-?\\d++ \\(([A-Za-z][\\w-]*+)\\)");
  private static final Pattern INTEGER = Pattern.compile("-?\\d++");
  private static final Pattern OCTETS =
      Pattern.compile("((?:\\p{XDigit}{2}(?: ++|$))++)(?:\\(([1-7]) bits? unused\\))?");

  static Asn1cValue of(String printed) {
    if (printed.equals("<present>")) {
      return new Asn1cValue("", Spelling.BARE, List.of(Choices.NULL));
    }
    Matcher enumerated = ENUMERATED.matcher(printed);
    if (enumerated.matches()) {
      return new Asn1cValue(enumerated.group(1), Spelling.FULL, List.of());
    }
    if (printed.equals("TRUE") || printed.equals("FALSE")) {
      return new Asn1cValue(printed, Spelling.FULL, List.of());
    }
    List<String> looks = new ArrayList<>();
    if (INTEGER.matcher(printed).matches()) {
      looks.add(Choices.INTEGER);
    }
    Matcher octets = OCTETS.matcher(printed);
    if (!octets.matches()) {
      return new Asn1cValue(printed, Spelling.BARE, looks);
    }
    String hex = octets.group(1).replace(" ", "");
    int unused = octets.group(2) == null ? 0 : Integer.parseInt(octets.group(2));
    int size = 4 * hex.length() - unused;
    looks.add(Integer.toString(size));
    String text = unused == 0 ? hex : BitStrings.ofHex(hex).substring(0, size);
    return new Asn1cValue(text, Spelling.BARE, looks);
  }

  boolean isNull() {
    return looksLike.contains(Choices.NULL);
  }
}
