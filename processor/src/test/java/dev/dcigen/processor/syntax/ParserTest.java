package dev.dcigen.processor.syntax;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class ParserTest {
  /** The tree with every operator in parentheses. */
  private static String show(Syntax syntax) {
    if (syntax instanceof Syntax.Binary e) {
      return "(" + show(e.left()) + " " + e.operator().symbol() + " " + show(e.right()) + ")";
    } else if (syntax instanceof Syntax.Conditional e) {
      return "(" + show(e.condition()) + " ? " + show(e.then()) + " : " + show(e.otherwise()) + ")";
    } else if (syntax instanceof Syntax.Not e) {
      return "(!" + show(e.operand()) + ")";
    } else if (syntax instanceof Syntax.Member e) {
      return show(e.target()) + "." + e.name();
    } else if (syntax instanceof Syntax.Index e) {
      return show(e.list()) + "[" + show(e.index()) + "]";
    } else if (syntax instanceof Syntax.ListOf e) {
      return e.entries().stream().map(ParserTest::show).toList().toString();
    } else if (syntax instanceof Syntax.Call e) {
      return (e.target() == null ? "" : show(e.target()) + ".")
          + e.name()
          + e.arguments().stream()
              .map(ParserTest::show)
              .collect(Collectors.joining(", ", "(", ")"));
    }
    return syntax instanceof Syntax.Name e
        ? e.name()
        : Integer.toString(((Syntax.Numeral) syntax).value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1 + 2 * 3 % 4          ; (1 + ((2 * 3) % 4))
      8 - 4 - 2              ; ((8 - 4) - 2)
      (1+2)/3                ; ((1 + 2) / 3)
      1 << a + 2 >> b <= c   ; (((1 << (a + 2)) >> b) <= c)
      a < b == c >= d        ; ((a < b) == (c >= d))
      a & b != c             ; (a & (b != c))
      a || b && c & d        ; (a || (b && (c & d)))
      !a.b && -c * 2 > 0     ; ((!a.b) && (((0 - c) * 2) > 0))
      a ? 1 : b ? 2 : 3      ; (a ? 1 : (b ? 2 : 3))
      a || b ? c ? 1 : 2 : 3 ; ((a || b) ? (c ? 1 : 2) : 3)
      [1,2+3][i].f( x,g() )  ; [1, (2 + 3)][i].f(x, g())
      2147483647             ; 2147483647
      """)
  void operatorsBindAsInJava(String text, String tree) throws SyntaxException {
    assertThat(show(Parser.parse(text))).isEqualTo(tree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      ""         ; expected a name or a number at the end
      1 +        ; expected a name or a number at the end
      a = 1      ; expected an operator at column 3, not '='
      a | b      ; expected an operator at column 3, not '|'
      a ? 1      ; expected ':' at the end
      f(1,)      ; expected a name or a number at column 5, not ')'
      a[1        ; expected ']' at the end
      1.5        ; expected a name or a number at column 3, not '5'
      010        ; 010 is not a decimal int without leading zeros
      0x10       ; 0x10 is not a decimal int without leading zeros
      2147483648 ; 2147483648 is not a decimal int without leading zeros
      """)
  void errorsSayWhatWasExpectedAndWhere(String text, String message) {
    assertThat(assertThrows(SyntaxException.class, () -> Parser.parse(text)))
        .hasMessageThat()
        .isEqualTo(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "!", "-", "[", "f(", "1 + ", "a.", "a ? 1 : "})
  void deepNestingIsRefusedBeforeTheStackOverflows(String level) {
    assertThat(assertThrows(SyntaxException.class, () -> Parser.parse(level.repeat(50_000) + "a")))
        .hasMessageThat()
        .isEqualTo("it nests more than 200 deep; name its parts");
  }
}
