package dev.dcigen.processor.report;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.dcigen.processor.testing.Compiled;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * A mistake, with its valid twin. In the text, {@code <<wrong~right>>} is where the two differ, and
 * {@code ^} stands before the place of the error or warning. The types are nested in a class {@code
 * C}.
 */
record Case(Enum<?> cause, String text, String message) {
  private static final Pattern DIFFERENCE = Pattern.compile("<<(.*?)~(.*?)>>", Pattern.DOTALL);

  private String version(int number, String group) {
    return Compiled.HEADER.replace("package p", "package c" + number)
        + "class C {\n"
        + DIFFERENCE.matcher(text).replaceAll(group)
        + "\n}";
  }

  JavaFileObject faulty(int number) {
    return JavaFileObjects.forSourceString(
        "c" + number + ".C", version(number, "$1").replace("^", ""));
  }

  JavaFileObject twin(int number) {
    return JavaFileObjects.forSourceString(
        "c" + number + ".C", version(number, "$2").replace("^", ""));
  }

  /** The mistake, under an annotation on the class around it. */
  JavaFileObject annotated(int number, String annotation) {
    return JavaFileObjects.forSourceString(
        "c" + number + ".C",
        version(number, "$1").replace("^", "").replace("class C {", annotation + " class C {"));
  }

  String code() {
    return cause.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Checks that this is the one thing that the compiler said about the mistake's file. */
  void check(int number, List<Diagnostic<? extends JavaFileObject>> all) throws IOException {
    var own =
        all.stream()
            .filter(
                e ->
                    e.getSource() != null
                        && e.getSource().getName().equals("c" + number + "/C.java"))
            .toList();
    assertThat(
            own.stream()
                .map(e -> e.getMessage(Locale.ROOT).replace("c" + number + ".", ""))
                .toList())
        .containsExactly("[dcigen] " + message + " [" + code() + "]");
    String source = own.get(0).getSource().getCharContent(false).toString();
    assertThat(source.substring((int) own.get(0).getPosition())).isEqualTo(place(number));
  }

  /** The source from the place of the error on. */
  private String place(int number) {
    return version(number, "$1").substring(version(number, "$1").indexOf('^') + 1);
  }
}
