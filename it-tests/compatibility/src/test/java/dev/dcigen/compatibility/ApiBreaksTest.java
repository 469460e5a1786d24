package dev.dcigen.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison of APIs finds each kind of break, and lets each kind of growth pass. */
class ApiBreaksTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/api-changes.csv", delimiter = '|')
  void judges(String kind, String before, String after, String expected) throws Exception {
    Set<String> breaks = breaks("p", before, after);

    if (expected == null) {
      assertWithMessage(kind).that(breaks).isEmpty();
    } else {
      assertWithMessage(kind).that(String.join("\n", breaks)).contains(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"p.internal.called, 1", "p.internal, 0", "p.internal.map, 0", "p.internals, 1"})
  void internalClassIsApiOnlyIfGeneratedCodeUsesIt(String packageName, int count) throws Exception {
    assertThat(breaks(packageName, "public class A { public void a() {} }", "public class A {}"))
        .hasSize(count);
  }

  @Test
  void findsAPackageThatIsNotExported() throws Exception {
    Path type = source("p", "public class A {}");

    assertThat(
            ApiBreaks.between(
                library(type, module("exports p;")), library(type, module("")), Set.of()))
        .containsExactly("p: is not exported");
  }

  private static Set<String> breaks(String packageName, String before, String after)
      throws Exception {
    return ApiBreaks.between(
        library(source(packageName, before)),
        library(source(packageName, after)),
        Set.of("p.internal.called.A"));
  }

  private static Path source(String packageName, String types) {
    String header =
        "package " + packageName + "; import java.lang.annotation.*; import java.util.*; ";
    return Disk.write(Disk.scratch("api").resolve("A.java"), header + types);
  }

  private static Path module(String directives) {
    return Disk.write(
        Disk.scratch("api").resolve("module-info.java"), "module m { " + directives + " }");
  }

  private static ApiBreaks.Library library(Path... sources) {
    Path jar = Jdk.jar(Jdk.compile(List.of(), List.of(sources)));
    return new ApiBreaks.Library(jar, List.of(jar));
  }
}
