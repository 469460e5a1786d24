package dev.dcigen.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Small pieces of Java that several emitters write. */
final class Code {
  // Parameters, locals and fields of generated code, which a user's name must not hide.
  private static final Set<String> TAKEN =
      Set.of(
          "value",
          "from",
          "width",
          "config",
          "input",
          "pass",
          "plan",
          "plans",
          "layout",
          "layoutIndex",
          "word0",
          "word1",
          "word2",
          "size",
          "java",
          "dev");

  // Classes and constants, names that are made from a user's, and what this renaming gives.
  private static final Pattern SHAPED_LIKE_TAKEN =
      Pattern.compile("\\p{Lu}.*|\\P{Ll}*|.*Pass|markOfVariant.*|widestMaskOf.*|.*Var");

  private Code() {}

  /** A user's name as a variable. */
  static String variable(String name) {
    return TAKEN.contains(name) || SHAPED_LIKE_TAKEN.matcher(name).matches() ? name + "Var" : name;
  }

  /** Text as Javadoc that shows just that text, and cannot end the comment or start a tag. */
  static String javadoc(String text) {
    StringBuilder escaped = new StringBuilder();
    text.replaceAll("\\s+", " ")
        .codePoints()
        .forEach(
            c -> {
              boolean endsComment =
                  c == '/' && !escaped.isEmpty() && escaped.charAt(escaped.length() - 1) == '*';
              switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                default -> {
                  if (Character.isISOControl(c)) {
                    escaped.append(' ');
                  } else if (c > '~' || c == '@' || c == '\\' || endsComment) {
                    escaped.append("&#").append(c).append(';');
                  } else {
                    escaped.appendCodePoint(c);
                  }
                }
              }
            });
    return escaped.toString();
  }

  /** The user's Javadoc, or a stand-in where there is none. */
  static CodeBlock doc(String text, String otherwise) {
    return CodeBlock.of("$L\n", javadoc(text.isEmpty() ? otherwise : text));
  }

  static MethodSpec.Builder method(String name, TypeName returns, Modifier... modifiers) {
    return MethodSpec.methodBuilder(name).returns(returns).addModifiers(modifiers);
  }

  static MethodSpec.Builder override(String name, TypeName returns, Modifier... modifiers) {
    return method(name, returns, modifiers).addAnnotation(Override.class);
  }

  static TypeSpec.Builder topLevel(ClassName name, boolean isPublic, Modifier... modifiers) {
    TypeSpec.Builder type = TypeSpec.classBuilder(name).addModifiers(modifiers);
    return isPublic ? type.addModifiers(Modifier.PUBLIC) : type;
  }

  /** The lowest bits of an int or a long. */
  static String mask(int width, boolean isLong) {
    if (width == 0) {
      return "0";
    }
    return "0x" + Long.toHexString(-1L >>> -width) + (isLong ? "L" : "");
  }

  /** A long shifted right, or left by a negative distance. */
  static CodeBlock shifted(CodeBlock operand, int distance) {
    if (distance == 0) {
      return operand;
    }
    return CodeBlock.of("$L $L $L", operand, distance > 0 ? ">>>" : "<<", Math.abs(distance));
  }

  /** Returns the union of some longs, one on each line. */
  static CodeBlock returnUnion(List<CodeBlock> terms) {
    return terms.isEmpty()
        ? CodeBlock.of("return 0;\n")
        : CodeBlock.of("$[return $L;\n$]", CodeBlock.join(terms, "\n| "));
  }

  /** A switch expression with a case for each distinct result, or the result where all agree. */
  static CodeBlock choice(String subject, List<CodeBlock> results, @Nullable CodeBlock otherwise) {
    Map<CodeBlock, List<String>> cases = new LinkedHashMap<>();
    for (int i = 0; i < results.size(); i++) {
      cases.computeIfAbsent(results.get(i), result -> new ArrayList<>()).add(Integer.toString(i));
    }
    CodeBlock rest =
        otherwise != null
            ? otherwise
            : Collections.max(
                    cases.entrySet(), Comparator.comparingInt(entry -> entry.getValue().size()))
                .getKey();
    cases.remove(rest);
    if (cases.isEmpty()) {
      return rest;
    }
    Map.Entry<CodeBlock, List<String>> first = cases.entrySet().iterator().next();
    if (cases.size() == 1 && first.getValue().size() == 1) {
      return CodeBlock.of(
          "$L == $L ? $L : $L", subject, first.getValue().get(0), first.getKey(), rest);
    }
    CodeBlock.Builder code = CodeBlock.builder().add("switch ($L) {\n", subject).indent();
    cases.forEach(
        (result, labels) -> code.add("case $L -> $L;\n", String.join(", ", labels), result));
    return code.add("default -> $L;\n", rest).unindent().add("}").build();
  }
}
