package dev.dcigen.processor.report;

import com.google.testing.compile.JavaFileObjects;
import dev.dcigen.processor.testing.Compiled;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;

/**
 * A mistake, with its valid twin. In the text, {@code <<wrong~right>>} is where the two differ, and
 * {@code ^} stands before the place of the error. The types are nested in a class {@code C}.
 */
record Case(Problem problem, String text, String message) {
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

  /** The source from the place of the error on. */
  String place(int number) {
    return version(number, "$1").substring(version(number, "$1").indexOf('^') + 1);
  }
}
