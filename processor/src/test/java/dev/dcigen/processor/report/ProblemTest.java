package dev.dcigen.processor.report;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.dcigen.processor.testing.Compiled;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every error's text and place. One compilation holds all mistakes, so none may hide another. */
final class ProblemTest {
  private static final List<Case> CASES = Cases.all();
  private static final String BASE =
      "@DciFormat(name = \"b\") public interface B { @Field(bits = 5) int mcs(); }";

  @TestFactory
  Stream<DynamicTest> eachMistakeGivesOneErrorAtItsPlace() {
    Compilation compilation =
        Compiled.javac(List.of())
            .compile(
                IntStream.range(0, CASES.size()).mapToObj(k -> CASES.get(k).faulty(k)).toList());
    return IntStream.range(0, CASES.size())
        .mapToObj(
            k ->
                DynamicTest.dynamicTest(
                    CASES.get(k).cause() + " " + k,
                    () -> {
                      Case mistake = CASES.get(k);
                      mistake.check(k, compilation.errors());
                      assertThat(mistake.message()).matches(pattern((Problem) mistake.cause()));
                    }));
  }

  private static String pattern(Problem problem) {
    return "\\Q" + problem.format(Collections.nCopies(9, "\\E.*\\Q").toArray()) + "\\E";
  }

  @Test
  void eachTwinCompilesWithoutAWarning() {
    Compiled twins =
        Compiled.of(IntStream.range(0, CASES.size()).mapToObj(k -> CASES.get(k).twin(k)).toList());
    assertThat(
            twins.files(JavaFileObject.Kind.SOURCE).keySet().stream()
                .map(path -> path.substring(0, path.indexOf('/')))
                .distinct()
                .count())
        .isEqualTo(CASES.size());
  }

  @Test
  void everyProblemHasACase() {
    // These need several files or an option, and have their own tests below.
    Set<Problem> tested =
        EnumSet.of(Problem.FILE_NOT_WRITTEN, Problem.NO_DECLARATION, Problem.JAVA_TOO_OLD);
    CASES.forEach(mistake -> tested.add((Problem) mistake.cause()));
    assertThat(tested).containsExactlyElementsIn(Problem.values());
  }

  @Test
  void aClassWithAGeneratedNameIsRefused() {
    Compilation clash =
        Compiled.javac(List.of())
            .compile(Compiled.source("B", BASE), Compiled.source("BCodec", "class BCodec {}"));
    assertThat(clash.errors().get(0).getMessage(Locale.ROOT))
        .matches("\\[dcigen] " + pattern(Problem.FILE_NOT_WRITTEN) + " \\[file-not-written]");
    assertThat(clash.errors().get(0).getMessage(Locale.ROOT)).contains("cannot write BCodec");
    assertThat(clash.errors().get(0).getSource().getName()).isEqualTo("p/B.java");
    Compiled.of(
        List.of(Compiled.source("B", BASE), Compiled.source("BCodecs", "class BCodecs {}")));
  }

  @Test
  void anOlderJavaIsRefusedOnlyWhereTheCodeNeedsMore() {
    Compilation compilation =
        Compiled.javac(List.of(), "--release", "11")
            .compile(
                Compiled.source(
                    "T",
                    """
                    @FieldTable(name = "t") interface T {
                      @Field(bits = 1) int flag();
                      @Field(bits = 2, when = "flag == 1") int x();
                    }"""));
    assertThat(compilation.errors().stream().map(error -> error.getMessage(Locale.ROOT)).toList())
        .containsExactly(
            "[dcigen] the code generated for T needs Java 17, and this build is for Java 11; compile with --release 17 or later [java-too-old]");
    String misleading =
        BASE.replace(
            "@Field(", "/** case 1 -> sealed class */ @Field(see = \"default -> x.toList()\", ");
    Compiled.of(
        Compiled.javac(List.of(), "--release", "11").compile(Compiled.source("B", misleading)));
  }

  @Test
  void aTableCompiledWithoutTheProcessorIsRefused(@TempDir Path folder) throws IOException {
    Path jar =
        Compiled.of(List.of(Compiled.source("B", BASE)))
            .jar(folder.resolve("whole.jar"), name -> true);
    Path bare =
        Compiled.of(List.of(Compiled.source("B", BASE)))
            .jar(folder.resolve("bare.jar"), "p/B.class"::equals);
    JavaFileObject derived = Compiled.source("D", "@DciFormat interface D extends B {}");
    Compilation refused = Compiled.javac(List.of(bare)).compile(derived);
    assertThat(refused.errors()).hasSize(1);
    assertThat(refused.errors().get(0).getMessage(Locale.ROOT))
        .startsWith(
            "[dcigen] p.B was compiled without the dcigen processor, so its row order is unknown; compile it with the processor");
    assertThat(refused.errors().get(0).getSource().getName()).isEqualTo("p/D.java");
    Compiled.of(Compiled.javac(List.of(jar)).compile(derived));
  }
}
