package dev.dcigen.runtime;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.dcigen.runtime.internal.Functions;
import dev.dcigen.runtime.internal.KeyRule;
import dev.dcigen.runtime.internal.Suggestions;
import dev.dcigen.runtime.internal.Words;
import org.junit.jupiter.api.Test;

/** From the bottom: words and the layout engine, the API, then functions and size alignment. */
final class DependenciesTest {
  private static final String API = "dev.dcigen.runtime";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(API);

  @Test
  void theBottomKnowsNothingAboveIt() {
    noClasses()
        .that()
        .resideInAPackage(API + ".internal.layout")
        .or()
        .belongToAnyOf(Words.class, Suggestions.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(API, API + ".align")
        .check(CLASSES);
  }

  @Test
  void theApiKnowsNeitherFunctionsNorAlignment() {
    noClasses()
        .that()
        .resideInAPackage(API)
        .should()
        .dependOnClassesThat(belongToAnyOf(Functions.class))
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage(API + ".align")
        .check(CLASSES);
  }

  // Code from 0.1.0 links against one method of ConfigSchema that returns the adapter.
  @Test
  void onlyTheSchemaKnowsTheAdapterForOldCode() {
    classes()
        .that()
        .belongToAnyOf(KeyRule.class)
        .should()
        .onlyHaveDependentClassesThat()
        .belongToAnyOf(KeyRule.class, ConfigSchema.class)
        .check(CLASSES);
  }

  @Test
  void noLibraryIsNeeded() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(API + "..", "java..", "org.jspecify.annotations")
        .check(CLASSES);
  }
}
