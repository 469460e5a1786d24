package dev.dcigen.processor.review;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.RowModel;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Finds the code that reads and writes a row in the classes that were emitted. */
final class Excerpts {
  private static final Pattern PACKAGE = Pattern.compile("(?<![\\w.])(?:[a-z_]\\w*\\.)+(?=[A-Z])");

  private final List<Role> readers;
  private final List<Role> writers;

  /** A method, with its lines in which no class has its package. */
  private record Method(MethodSpec spec, List<String> lines) {}

  private record Role(List<Method> methods) {}

  /** Looks at the implementations in {@code files}, then at their bases in {@code inherited}. */
  Excerpts(List<JavaFile> files, List<JavaFile> inherited) {
    readers = roles(files, inherited, "Reader");
    writers = roles(files, inherited, "Writer");
  }

  private static List<Role> roles(List<JavaFile> files, List<JavaFile> inherited, String name) {
    return Stream.concat(
            nested(files).filter(type -> isSubclass(type, name)),
            nested(inherited).filter(type -> name.equals(type.name())))
        .map(type -> new Role(type.methodSpecs().stream().map(Excerpts::method).toList()))
        .toList();
  }

  private static Stream<TypeSpec> nested(List<JavaFile> files) {
    return files.stream().flatMap(file -> file.typeSpec().typeSpecs().stream());
  }

  private static boolean isSubclass(TypeSpec type, String of) {
    return type.superclass() instanceof ClassName parent && parent.simpleName().equals(of);
  }

  private static Method method(MethodSpec spec) {
    return new Method(
        spec, PACKAGE.matcher(spec.code().toString()).replaceAll("").lines().toList());
  }

  /** The body of the row's getter. */
  List<String> read(RowModel row) {
    return accessor(readers, row);
  }

  /** The body of the row's setter, and each line that puts its bits in place. */
  List<String> write(RowModel row) {
    Pattern mention =
        Pattern.compile(
            "\\.%s(?![\\w$])|(?<![\\w$.])%s_?(?![\\w$.(])|/\\* %s \\*/"
                .formatted(
                    Pattern.quote(Names.constant(row.name())),
                    Pattern.quote(row.accessor()),
                    Pattern.quote(row.name())));
    Set<String> found = new LinkedHashSet<>(accessor(writers, row));
    for (Method method : writers.isEmpty() ? List.<Method>of() : writers.get(0).methods()) {
      for (int i = 0; i < method.lines().size(); i++) {
        if (places(method, method.lines().get(i))
            && mention.matcher(method.lines().get(i)).find()) {
          found.add(term(method.lines(), i));
        }
      }
    }
    return List.copyOf(found);
  }

  /** Whether a line is a term of a payload word, or a statement of the runtime's {@code pack}. */
  private static boolean places(Method method, String line) {
    return method.spec().modifiers().contains(Modifier.PRIVATE)
        ? method.spec().returnType().equals(TypeName.LONG) || line.matches(".*(<<|>>>).*")
        : method.spec().name().equals("pack");
  }

  private static List<String> accessor(List<Role> roles, RowModel row) {
    return roles.stream()
        .flatMap(role -> role.methods().stream())
        .filter(method -> method.spec().name().equals(row.accessor()) && !method.lines().isEmpty())
        .findFirst()
        .map(
            method -> method.lines().stream().filter(line -> !line.equals("return this;")).toList())
        .orElse(List.of());
  }

  /** One line of a union. Where it shares parentheses with others, it keeps what follows them. */
  private static String term(List<String> lines, int index) {
    int before = lines.subList(0, index).stream().mapToInt(Excerpts::opened).sum();
    String line = bare(lines.get(index));
    int depth = before + opened(line);
    if (before == 0 && depth == 0) {
      return line;
    }
    int last = index;
    while (depth > 0 && last + 1 < lines.size()) {
      depth += opened(lines.get(++last));
    }
    String closing = bare(lines.get(last));
    return (before > 0 ? "(... | " : "")
        + line
        + (last > index ? " | ..." + closing.substring(unmatched(closing)) : "");
  }

  private static String bare(String line) {
    return line.strip().replaceFirst("^(return|\\|) ", "").replaceFirst(";$", "");
  }

  private static int opened(String line) {
    return line.replace(")", "").length() - line.replace("(", "").length();
  }

  /** Where a line closes a parenthesis that it did not open. */
  private static int unmatched(String line) {
    int index = 0;
    while (index < line.length() && opened(line.substring(0, index + 1)) >= 0) {
      index++;
    }
    return index;
  }
}
