package dev.dcigen.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.Codec;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** One faulty or unfinished type does not hold up the others. */
final class RoundsTest {
  private static final JavaFileObject WAITING =
      Compiled.source(
          "Waiting", "@FieldTable(name = \"t\") interface Waiting { @Field(bits = 1) Late x(); }");

  /** Writes the enum {@code Late} in its first round, and notes the types of each round. */
  private static final class Other extends AbstractProcessor {
    final List<String> roots = new ArrayList<>();

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      roots.add(round.getRootElements().toString());
      if (roots.size() == 1) {
        try (Writer out = processingEnv.getFiler().createSourceFile("p.Late").openWriter()) {
          out.write("package p; enum Late { A, B; static final String WIDTH = \"1 + 2\"; }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @Test
  void anUnresolvedTypeOrConstantWaitsARound() {
    Other other = new Other();
    Compiled compiled =
        Compiled.of(
            Compiled.javac(List.of())
                .withProcessors(other, new DcigenProcessor())
                .compile(
                    WAITING,
                    Compiled.source(
                        "Sized",
                        "@FieldTable(name = \"t\") interface Sized { @Field(width = Late.WIDTH) int x(); }")));
    assertThat(other.roots.get(1)).isEqualTo("[p.Late]");
    assertThat(other.roots.get(2)).contains("p.WaitingCodec");
    assertThat(((Codec<?>) compiled.call(compiled.type("SizedCodec"), "of")).size()).isEqualTo(3);
  }

  @Test
  void aTypeThatNeverComesIsLeftToTheCompiler() {
    Compilation compilation = Compiled.javac(List.of()).compile(WAITING);
    assertThat(compilation.errors().stream().map(Diagnostic::getCode).toList())
        .containsExactly("compiler.err.cant.resolve.location");
  }

  @Test
  void otherTablesAreGeneratedBesideAFaultyOne(@org.junit.jupiter.api.io.TempDir Path folder)
      throws IOException {
    // A failed compilation keeps no files in memory, so this one writes to disk.
    StringWriter errors = new StringWriter();
    var task =
        javax.tools.ToolProvider.getSystemJavaCompiler()
            .getTask(
                errors,
                null,
                null,
                List.of(
                    "-proc:only",
                    "-s",
                    folder.toString(),
                    "-cp",
                    System.getProperty("java.class.path")),
                null,
                List.of(
                    Compiled.source(
                        "Bad",
                        "@FieldTable(name = \"t\") interface Bad { @Field(bits = 40) int x(); }"),
                    Compiled.source(
                        "Good",
                        "@FieldTable(name = \"t\") interface Good { @Field(bits = 4) int x(); }")));
    task.setProcessors(List.of(new DcigenProcessor()));
    assertThat(task.call()).isFalse();
    assertThat(errors.toString()).contains("[dcigen] the width of x can be 40");
    try (Stream<Path> files = Files.list(folder.resolve("p"))) {
      List<String> names = files.map(file -> file.getFileName().toString()).toList();
      assertThat(names).containsAtLeast("GoodCodec.java", "GoodMessage.java");
      assertThat(names.toString()).doesNotContain("Bad");
    }
  }

  @Test
  void aFaultyConfigurationIsReportedOnceForAllItsTables() {
    Compilation compilation =
        Compiled.javac(List.of())
            .compile(
                Compiled.source("K", "@Config interface K { int n(); }"),
                Compiled.source(
                    "A",
                    "@FieldTable(name = \"a\", config = K.class) interface A { @Field(bits = 1) int x(); }"),
                Compiled.source(
                    "B",
                    "@FieldTable(name = \"b\", config = K.class) interface B { @Field(bits = 1) int x(); }"));
    assertThat(compilation.errors().stream().map(error -> error.getSource().getName()).toList())
        .containsExactly("p/K.java");
  }
}
