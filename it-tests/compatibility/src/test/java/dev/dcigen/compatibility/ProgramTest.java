package dev.dcigen.compatibility;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was written against a release gives the same results with today's jars. */
class ProgramTest {
  private static final String USES = "dev.dcigen.compatibility.Use#all";

  private final Build today = Build.today();

  @ParameterizedTest
  @MethodSource(USES)
  void runsAsTheReleaseCompiledIt(Use use) {
    Program program = Program.of(use);

    program.assertSameResultsWith(today.classPath(program.classes()));
  }

  @ParameterizedTest
  @MethodSource(USES)
  void runsAsTodaysProcessorGeneratesIt(Use use) {
    Path classes = Program.generate(use, today);

    Program.of(use).assertSameResultsWith(today.classPath(classes));
  }

  @ParameterizedTest
  @MethodSource(USES)
  void compilesWithTheSourcesThatTheReleaseGenerated(Use use) {
    Program program = Program.of(use);
    List<Path> sources = Disk.sources(use.folder().resolve("program"), program.classes());

    program.assertSameResultsWith(today.classPath(Jdk.compile(today.classPath(), sources)));
  }

  /** Today's processor reads the tables from the release's classes, and pins them anew. */
  @ParameterizedTest
  @MethodSource(USES)
  void pinsTablesThatTheReleaseCompiled(Use use) {
    Program program = Program.of(use);
    List<Path> pins =
        Disk.sources(use.folder().resolve("program")).stream()
            .filter(source -> Disk.read(source).contains("@Pinned"))
            .toList();
    Path pinned = Jdk.generate(today, today.classPath(program.classes()), pins);

    program.assertSameResultsWith(today.classPath(pinned, program.classes()));
  }
}
