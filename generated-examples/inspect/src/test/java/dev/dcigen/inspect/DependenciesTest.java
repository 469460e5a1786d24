package dev.dcigen.inspect;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The module runs wherever Java is compiled to, and its parts depend on each other one way. */
final class DependenciesTest {
  private static final String API = "dev.dcigen.inspect";
  private static final String CHOICE = API + ".internal.choice";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(API);

  @Test
  void nothingIsPrinted() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(CLASSES);
  }

  @Test
  void thereAreNoProcessesThreadsOrReflection() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("java.lang.reflect..", "java.net..", "java.nio.file..")
                .or(belongToAnyOf(ProcessBuilder.class, Runtime.class, Thread.class))
                .or(belongToAnyOf(ClassLoader.class)))
        .orShould()
        .callMethod(Class.class, "forName", String.class)
        .check(CLASSES);
  }

  @Test
  void onlyTheApiOfOtherModulesIsUsed() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("..internal..").and(not(resideInAPackage(API + ".."))))
        .check(CLASSES);
  }

  @Test
  void internalPackagesHaveNoCycle() {
    slices().matching(API + ".(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void whatAFormatIsChosenFromKnowsNoPayload() {
    noClasses()
        .that()
        .resideInAPackage(CHOICE)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(API, API + ".internal.*").and(not(resideInAPackage(CHOICE))))
        .check(CLASSES);
  }
}
