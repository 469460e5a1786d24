package dev.dcigen.processor.report;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.dcigen.processor.testing.Compiled;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every warning's text and place, and that the table compiles in spite of it. */
final class WarningTest {
  private static final List<Case> CASES = WarningCases.all();

  private static Compilation compile(IntFunction<JavaFileObject> source, String... options) {
    return Compiled.javac(List.of(), options)
        .compile(IntStream.range(0, CASES.size()).mapToObj(source).toList());
  }

  @TestFactory
  Stream<DynamicTest> eachMistakeGivesOneWarningAtItsPlace() {
    Compilation compilation = compile(k -> CASES.get(k).faulty(k), "-Xmaxwarns", "1000");
    return IntStream.range(0, CASES.size())
        .mapToObj(
            k ->
                DynamicTest.dynamicTest(
                    CASES.get(k).cause() + " " + k,
                    () -> CASES.get(k).check(k, compilation.diagnostics())));
  }

  @Test
  void eachTwinDrawsNoWarning() {
    assertThat(compile(k -> CASES.get(k).twin(k), "-proc:only").diagnostics()).isEmpty();
  }

  @Test
  void eachMistakeCompilesOnceItsWarningIsSuppressed() {
    Compilation compilation =
        compile(
            k ->
                CASES
                    .get(k)
                    .annotated(
                        k,
                        "@SuppressWarnings(\"dcigen%s\")"
                            .formatted(k % 2 == 0 ? "" : ":" + CASES.get(k).code())));
    assertThat(compilation.diagnostics()).isEmpty();
  }

  @Test
  void suppressingOneWarningLeavesTheOthers() throws IOException {
    Case mistake = CASES.get(0);
    Compilation compilation =
        Compiled.javac(List.of())
            .compile(mistake.annotated(0, "@SuppressWarnings(\"dcigen:same-spelling\")"));
    mistake.check(0, compilation.diagnostics());
  }

  @Test
  void everyWarningHasACase() {
    assertThat(CASES.stream().map(Case::cause).distinct().toList())
        .containsExactlyElementsIn(Warning.values());
  }

  @Test
  void aBaseInAJarIsNotWarnedOfAgainButWhatItsVariantLosesIs(@TempDir Path folder)
      throws IOException {
    Path jar =
        Compiled.of(
                List.of(
                    Compiled.source(
                        "B",
                        """
                        @SuppressWarnings("dcigen") @Define(name = "idle", value = "1")
                        @FieldTable(name = "b") public interface B {
                          @Field(bits = 4) @Truncatable int x();
                          default boolean hasX() { return true; }
                        }""")))
            .jar(folder.resolve("base.jar"), name -> true);
    Compilation compilation =
        Compiled.javac(List.of(jar))
            .compile(
                Compiled.source("Same", "@FieldTable interface Same extends B {}"),
                Compiled.source(
                    "Wide", "@FieldTable interface Wide extends B { @Field(bits = 5) int x(); }"));
    assertThat(
            compilation.warnings().stream()
                .map(warning -> warning.getMessage(Locale.ROOT))
                .toList())
        .containsExactly(
            "[dcigen] x replaces the whole row of B, and so loses @Truncatable; write that again, or suppress this warning if it is meant [override-loses]");
  }
}
