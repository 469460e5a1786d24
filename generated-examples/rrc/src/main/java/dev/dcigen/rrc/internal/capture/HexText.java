package dev.dcigen.rrc.internal.capture;

import dev.dcigen.rrc.internal.Cleaning;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A text that is nothing but hex, as people paste it: plain, as an array, or as a hex dump. */
public final class HexText {
  private static final int MIN_DIGITS = 4;
  private static final int MAX_LINES = 100_000;

  /** Fewer digits after a label are more likely the value of a key. */
  private static final int MIN_LABELLED_DIGITS = 6;

  private static final Pattern COMMENT = Pattern.compile("(?:#|//|/\\*)(.*)");
  private static final Pattern LABEL =
      Pattern.compile("(?=[^:=]{0,80}[G-WYZg-wyz])([A-Za-z][\\w .*()\\[\\]/-]{0,80})(?:[:=]|$)");

  /** An offset, then bytes or the words of xxd. What follows them is the column of characters. */
  private static final Pattern DUMP_ROW =
      Pattern.compile(
          "(?:0x)?(\\p{XDigit}{4,8})(?::\\s++((?:\\p{XDigit}{4}(?: |$)){1,32}+(?:\\p{XDigit}{2}(?!\\S))?)"
              + "|:?\\s++(\\p{XDigit}{2}(?!\\S)(?: {1,2}\\p{XDigit}{2}(?!\\S)){0,63}+)|$)");

  private static final Pattern AFFIXES = Pattern.compile("['\\u2019][Hh]|\\bb(?=['\"]\\\\x)");
  private static final Pattern WORD = Pattern.compile("[^\\s,:;{}\\[\\]()'\"`\\u2018\\u2019-]++");
  private static final Pattern NUMBER = Pattern.compile("(0[xX])?(\\p{XDigit}++)");

  /**
   * Hex that may be one message.
   *
   * @param label what stands before it, which may name its type
   */
  record Piece(int line, String label, String digits) {}

  /** The lines with digits, in paragraphs. */
  private final List<List<Piece>> paragraphs = new ArrayList<>();

  private boolean inParagraph;
  private String label = "";

  /** The offset of the next row in a hex dump, or -1 outside of one. */
  private long offset = -1;

  private int misplacedRow;
  private long digits;

  private HexText() {}

  /** The hex in a text, unless it has anything else. */
  public static Optional<HexText> of(String text) {
    HexText hex = new HexText();
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      if (number > MAX_LINES || !hex.take(number, Cleaning.clean(lines.next()).strip())) {
        return Optional.empty();
      }
    }
    // An outline of single letters is no hex, although a wrapped line may end in one digit.
    long lineCount = hex.paragraphs.stream().mapToLong(List::size).sum();
    return hex.digits >= Math.max(MIN_DIGITS, 2 * lineCount) ? Optional.of(hex) : Optional.empty();
  }

  /** The ways to part it into messages: not at all, by paragraph and by line. */
  List<List<Piece>> partings() {
    List<Piece> lines = paragraphs.stream().flatMap(List::stream).toList();
    List<Piece> byParagraph = paragraphs.stream().map(HexText::joined).toList();
    return Stream.of(List.of(joined(lines)), byParagraph, lines).distinct().toList();
  }

  /** The first line of a hex dump whose offset does not follow from the row before, or 0. */
  int misplacedRow() {
    return misplacedRow;
  }

  private boolean take(int number, String line) {
    if (dumpRow(number, line)) {
      return true;
    }
    String data = line;
    Matcher comment = COMMENT.matcher(line);
    if (comment.find()) {
      data = line.substring(0, comment.start());
      label = data.isEmpty() ? comment.group(1) : label;
    }
    if (data.isEmpty()) {
      inParagraph = false;
      return true;
    }
    offset = -1;
    Matcher labelled = LABEL.matcher(data);
    if (!labelled.lookingAt()) {
      Optional<String> plain = digitsOf(data);
      plain.ifPresent(hex -> add(number, hex));
      return plain.isPresent();
    }
    Optional<String> hex = digitsOf(data.substring(labelled.end()));
    // What looks like a title but is full of digits is a line of hex with a typing error.
    boolean isTitle = labelled.end() == labelled.end(1);
    if (hex.isEmpty() || (isTitle && hasManyDigits(data))) {
      return false;
    }
    label = labelled.group(1);
    inParagraph = false;
    add(number, hex.get());
    return hex.get().isEmpty() || hex.get().length() >= MIN_LABELLED_DIGITS;
  }

  private static boolean hasManyDigits(String line) {
    return line.chars().filter(Character::isDigit).count() * 3 > line.length() + 1;
  }

  private boolean dumpRow(int number, String line) {
    Matcher row = DUMP_ROW.matcher(line);
    if (!row.lookingAt()) {
      return false;
    }
    long stated = Long.parseLong(row.group(1), 16);
    String bytes = row.group(2) != null ? row.group(2) : row.group(3);
    if (bytes == null) {
      return stated == offset; // od and hexdump end with the length.
    }
    String hex = bytes.replace(" ", "");
    if (stated == 0 && hex.length() >= MIN_DIGITS) {
      inParagraph = false;
    } else if (offset < 0) {
      return false;
    } else if (stated != offset && misplacedRow == 0) {
      misplacedRow = number;
    }
    offset = stated + hex.length() / 2;
    add(number, hex);
    return true;
  }

  private static Optional<String> digitsOf(String data) {
    if (data.contains("\":")) { // A key of JSON.
      return Optional.empty();
    }
    StringBuilder hex = new StringBuilder();
    Matcher words = WORD.matcher(AFFIXES.matcher(data).replaceAll(" ").replace("\\x", " 0x"));
    while (words.find()) {
      Matcher number = NUMBER.matcher(words.group());
      if (!number.matches()) {
        return Optional.empty();
      }
      boolean shortByte = number.group(1) != null && number.group(2).length() == 1;
      hex.append(shortByte ? "0" : "").append(number.group(2));
    }
    return Optional.of(hex.toString());
  }

  private void add(int number, String hex) {
    if (!hex.isEmpty()) {
      if (!inParagraph) {
        paragraphs.add(new ArrayList<>());
      }
      paragraphs.get(paragraphs.size() - 1).add(new Piece(number, label, hex));
      inParagraph = true;
      label = "";
      digits += hex.length();
    }
  }

  private static Piece joined(List<Piece> lines) {
    Piece first = lines.get(0);
    return new Piece(
        first.line, first.label, String.join("", lines.stream().map(Piece::digits).toList()));
  }
}
