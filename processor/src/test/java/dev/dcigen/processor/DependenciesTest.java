package dev.dcigen.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each stage knows only earlier ones, and each library is known to the stages that need it. */
final class DependenciesTest {
  private static final String ROOT = "dev.dcigen.processor";
  private static final List<String> STAGES =
      List.of(
          "report",
          "syntax",
          "model",
          "declared",
          "read",
          "derive",
          "check",
          "plan",
          "emit",
          "hygiene",
          "review");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  @Test
  void packagesHaveNoCycle() {
    slices().matching("dev.dcigen.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noStageKnowsALaterOne() {
    for (int stage = 1; stage < STAGES.size(); stage++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(STAGES.subList(0, stage).toArray(String[]::new)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(STAGES.get(stage)))
          .check(CLASSES);
    }
  }

  @Test
  void laterStagesKnowTheModelAndNotHowItWasMade() {
    onlyIn(ROOT + ".read..", "read", "emit");
    onlyIn(ROOT + ".derive..", "derive", "check");
    onlyIn(ROOT + ".check..", "check");
  }

  @Test
  void fewStagesKnowTheCompilersTypes() {
    // What is emitted of an interface's declaration is copied from its elements.
    onlyIn("javax.lang.model.type..", "read", "emit", "hygiene");
    onlyIn("javax.lang.model.util..", "read", "emit", "hygiene");
  }

  @Test
  void onlyTheLastStagesKnowHowJavaIsWritten() {
    onlyIn("com.palantir.javapoet..", "emit", "hygiene", "review");
  }

  /** The top package, which runs the stages, may know anything. */
  private static void onlyIn(String known, String... stages) {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT)
        .and()
        .resideOutsideOfPackages(packages(stages))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(known)
        .check(CLASSES);
  }

  private static String[] packages(String... stages) {
    return Stream.of(stages).map(stage -> ROOT + "." + stage + "..").toArray(String[]::new);
  }
}
