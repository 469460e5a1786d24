package dev.dcigen.processor.hygiene;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Writes a class with its package where its simple name would mean something else: an inherited
 * nested type, a variable, or a neighbour that is named like a class of {@code java.lang}.
 */
final class HiddenTypes {
  private static final String JAVA_LANG = "java.lang";

  private final Hierarchy hierarchy;
  private final JavaFile file;
  private final Predicate<String> javaLang;
  private final List<GeneratedClass> classes;
  private final String source;
  private final JavaText text;

  HiddenTypes(Hierarchy hierarchy, JavaFile file, Predicate<String> javaLang) {
    this.hierarchy = hierarchy;
    this.file = file;
    this.javaLang = javaLang;
    classes = GeneratedClass.allIn(file);
    source = file.toString();
    text = JavaText.of(source);
  }

  JavaText text() {
    return text;
  }

  /** The file's source, in which each class name means that class. */
  String source(TypeElement subject) {
    Set<String> types = new HashSet<>();
    Set<String> fields = new HashSet<>();
    for (GeneratedClass type : classes) {
      checkUnnamedPackage(type, subject);
      types.addAll(hierarchy.typesInScope(type));
      fields.addAll(hierarchy.fieldsInScope(type));
    }
    fields.retainAll(text.qualifiers());
    Set<String> hidden = new TreeSet<>();
    for (String name : text.names()) {
      boolean suspect = types.contains(name) || fields.contains(name) || javaLang.test(name);
      ClassName meant = suspect ? meant(name) : null;
      if (meant != null
          && (types.contains(name) || isObscured(meant, name) || losesToNeighbour(meant))) {
        checkCanQualify(meant, types, subject);
        hidden.add(name);
      }
    }
    return hidden.isEmpty() ? source : qualified(hidden);
  }

  /** The class outside this one that JavaPoet has written by this simple name, if there is any. */
  private @Nullable ClassName meant(String name) {
    if (classes.get(0).types().contains(name)) {
      return null;
    }
    ClassName neighbour = ClassName.get(file.packageName(), name);
    boolean isNeighbour = hierarchy.exists(neighbour);
    JavaText imports =
        isNeighbour && javaLang.test(name)
            ? JavaText.of(file.toBuilder().skipJavaLangImports(false).build().toString())
            : text;
    Matcher imported =
        Pattern.compile("import (\\S+)\\." + Pattern.quote(name) + ";").matcher(imports.code());
    if (imported.find()) {
      return ClassName.get(imported.group(1), name);
    }
    if (isNeighbour) {
      return neighbour;
    }
    return javaLang.test(name) ? ClassName.get(JAVA_LANG, name) : null;
  }

  private boolean losesToNeighbour(ClassName meant) {
    return meant.packageName().equals(JAVA_LANG)
        && hierarchy.exists(ClassName.get(file.packageName(), meant.simpleName()));
  }

  /** Whether a field takes the place of the first name in an expression that uses the class. */
  private boolean isObscured(ClassName meant, String first) {
    return classes.stream()
        .anyMatch(
            type -> hierarchy.fieldsInScope(type).contains(first) && type.usesMemberOf(meant));
  }

  private void checkCanQualify(ClassName meant, Set<String> types, TypeElement subject) {
    String first = meant.canonicalName().replaceFirst("\\..*", "");
    if (meant.packageName().isEmpty() && isObscured(meant, first)) {
      throw Source.of(subject).fault(Problem.TYPE_HIDDEN, meant.simpleName(), "it has no package");
    }
    if (!meant.packageName().isEmpty() && (types.contains(first) || isObscured(meant, first))) {
      throw Source.of(subject)
          .fault(Problem.TYPE_HIDDEN, meant.simpleName(), "so is its package " + first);
    }
  }

  private void checkUnnamedPackage(GeneratedClass type, TypeElement subject) {
    for (ClassName used :
        type.declaredTypes().filter(name -> name.packageName().isEmpty()).toList()) {
      String name = used.topLevelClassName().simpleName();
      if (hierarchy.typesInScope(type).contains(name)) {
        throw Source.of(subject).fault(Problem.TYPE_HIDDEN, name, "it has no package");
      }
    }
  }

  /**
   * JavaPoet knows nothing of inheritance, and always shortens the names of a file's own package.
   * It does avoid the names of nested types, so it is shown one for each, and those are cut off
   * again.
   */
  private String qualified(Set<String> hidden) {
    TypeSpec.Builder padded = file.typeSpec().toBuilder();
    hidden.forEach(
        name ->
            padded.addType(
                TypeSpec.interfaceBuilder(name)
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .build()));
    String body =
        JavaFile.builder(file.packageName(), padded.build())
            .skipJavaLangImports(true)
            .build()
            .toString();
    String comment = source.substring(0, source.indexOf('\n') + 1);
    int cut =
        body.lastIndexOf('\n', body.lastIndexOf(" interface " + hidden.iterator().next() + " {"));
    return comment + body.substring(0, cut).stripTrailing() + "\n}\n";
  }
}
