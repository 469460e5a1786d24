package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.dcigen.rrc.internal.capture.Tshark;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The API calls the readers and the mappers, those call the state, and all share the tree. */
final class DependenciesTest {
  private static final String API = "dev.dcigen.rrc";
  private static final String SHARED = API + ".internal";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(API);

  /** Such as {@link Source}. They lie below every package, so they cannot close a cycle. */
  private static final DescribedPredicate<JavaClass> PUBLIC_VALUES =
      resideInAPackage(API)
          .and(
              describe(
                  "reach nothing internal",
                  type ->
                      type.getTransitiveDependenciesFromSelf().stream()
                          .noneMatch(use -> use.getTargetClass().getName().startsWith(SHARED))));

  @Test
  void packagesHaveNoCycle() {
    slices()
        .matching("dev.dcigen.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(alwaysTrue(), PUBLIC_VALUES)
        .check(CLASSES);
  }

  @Test
  void theSharedTypesKnowNoStage() {
    forbid(SHARED, SHARED + ".*..");
  }

  @Test
  void theStateKnowsNeitherFormsNorKeys() {
    forbid(SHARED + ".state..", SHARED + ".read..", SHARED + ".map..");
  }

  @Test
  void readersAndMappersMeetOnlyInTheState() {
    forbid(SHARED + ".read..", SHARED + ".map..");
    forbid(SHARED + ".map..", SHARED + ".read..");
  }

  @Test
  void carriersKnowNeitherTsharkNorForms() {
    forbid(SHARED + ".capture.carrier", SHARED + ".capture", SHARED + ".read..");
    forbid(SHARED + ".capture..", SHARED + ".map..");
  }

  @Test
  void oneClassHasTheProcessesAndThreads() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Tshark.class)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.lang\\.(Process.*|Thread|Runtime)|java\\.util\\.concurrent\\.(Executor.*|.*Future)")
        .check(CLASSES);
  }

  /** A compiler for the web takes the methods that are reached, so it must not reach that class. */
  @Test
  void onlyTwoMethodsLeadToThatClass() {
    assertThat(
            CLASSES.get(Tshark.class).getAccessesToSelf().stream()
                .filter(access -> !access.getOriginOwner().isEquivalentTo(Tshark.class))
                .map(access -> access.getOrigin().getFullName()))
        .containsExactly(API + ".RrcDumps.create()", API + ".RrcDumps.tshark(java.nio.file.Path)");
    noClasses()
        .should()
        .callMethod(RrcDumps.class, "create")
        .orShould()
        .callMethod(RrcDumps.class, "tshark", Path.class)
        .check(CLASSES);
  }

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(CLASSES);
  }
}
