package dev.dcigen.processor.hygiene;

import com.palantir.javapoet.JavaFile;
import dev.dcigen.processor.report.Notice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * The last stage of a round: from emitted classes to source that compiles and means what it says.
 */
public final class Hygiene {
  private final Elements elements;
  private final SourceVersion level;
  private final Consumer<Notice> warnings;
  private final Hierarchy hierarchy;
  private final Map<String, Boolean> javaLang = new HashMap<>();

  /** Checks against the classes that this compiler sees. */
  public Hygiene(ProcessingEnvironment environment, Consumer<Notice> warnings) {
    this.warnings = warnings;
    elements = environment.getElementUtils();
    level = environment.getSourceVersion();
    hierarchy = new Hierarchy(elements, environment.getTypeUtils());
  }

  // Asked name by name, since Eclipse does not list the package.
  private boolean isInJavaLang(String simpleName) {
    return javaLang.computeIfAbsent(
        simpleName,
        name -> {
          TypeElement type = elements.getTypeElement("java.lang." + name);
          return type != null && type.getModifiers().contains(Modifier.PUBLIC);
        });
  }

  /**
   * Checks the members of some files' classes, with those of any generated superclass among them.
   *
   * @param forBody the way out for a default method that these classes override
   */
  public void check(List<JavaFile> files, TypeElement subject, String forBody) {
    List<GeneratedClass> classes =
        files.stream().map(GeneratedClass::allIn).flatMap(List::stream).toList();
    classes.forEach(hierarchy::add);
    for (GeneratedClass type : classes) {
      InterfaceMethods.check(hierarchy, type, forBody, warnings);
      Clashes.check(hierarchy, type, subject);
    }
  }

  /** The text of a file that has been checked. */
  public String source(JavaFile file, TypeElement subject) {
    HiddenTypes types = new HiddenTypes(hierarchy, file, this::isInJavaLang);
    LanguageLevel.check(types.text(), level, elements, subject);
    return types.source(subject);
  }
}
