package dev.dcigen.compatibility;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release compiled still runs once today's library has gained a row and a key. */
class GrowthTest {
  private static final String RELEASES = "dev.dcigen.compatibility.Release#all";
  private static final Build TODAY = Build.today();

  private static Path withAbsentRow;
  private static Path withPresentRow;

  @BeforeAll
  static void grow() {
    withAbsentRow = grown("extraIndicator");
    withPresentRow = grown("!extraIndicator");
  }

  @Test
  void growthIsNoBreakOfTheApi() throws Exception {
    ApiBreaks.Library later = new ApiBreaks.Library(withAbsentRow, TODAY.classPath(withAbsentRow));

    assertThat(
            ApiBreaks.between(
                ApiBreaks.Library.of(TODAY, "nr"), later, TODAY.importsOfGeneratedCode()))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void vendorExampleRunsUnchanged(Release release) {
    Path vendor = release.build().vendorExample();
    Path lab = compile("Lab", release.build().classPath(vendor));

    Results before = results("Lab", release.build().classPath(lab, vendor));

    before.assertKeptIn(results("Lab", TODAY.classPath(lab, vendor, withAbsentRow)));
  }

  @ParameterizedTest
  @MethodSource("dev.dcigen.compatibility.Use#all")
  void programRunsUnchanged(Use use) {
    Program program = Program.of(use);

    program.assertSameResultsWith(TODAY.classPath(program.classes(), withAbsentRow));
  }

  /** The standard 1_1 has 47 bits for 106 resource blocks, and the new row adds one. */
  @ParameterizedTest
  @MethodSource(RELEASES)
  void oldClassesReadTheNewRowAndKeyAsAbsent(Release release) {
    Path vendor = release.build().vendorExample();
    Path user = compile("LaterUser", TODAY.classPath(vendor, withAbsentRow));

    assertThat(results("LaterUser", TODAY.classPath(user, vendor, withAbsentRow)).values())
        .containsExactly(
            "key",
            "false",
            "bound",
            "0",
            "pinned",
            "0",
            "standard.absent",
            "47",
            "standard.present",
            "48");
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void presentRowIsRefusedAtBinding(Release release) {
    Path vendor = release.build().vendorExample();
    Path lab = compile("Lab", release.build().classPath(vendor));

    Jdk.Outcome outcome = run("Lab", TODAY.classPath(lab, vendor, withPresentRow));

    assertThat(outcome.out()).isEmpty();
    String refusal = outcome.err().lines().findFirst().orElseThrow();
    assertThat(refusal).contains("ConfigException");
    assertThat(refusal).contains("Dci1_1");
    assertThat(refusal).containsMatch("\\bextra\\b");
    assertThat(refusal).contains("recompile");
  }

  /** The row goes in the middle, so that the later rows of the table change their numbers. */
  private static Path grown(String condition) {
    String row = "@Field(bits = 1, when = \"" + condition + "\") default int extra() { return 0; }";
    return new LaterLibrary(TODAY)
        .edit(
            "dci/Dci1_1.java",
            source -> source.replace("int harqProcess();", "int harqProcess();" + row))
        .append("config/CellConfig.java", "@Key default boolean extraIndicator() { return false; }")
        .compile();
  }

  private static Path compile(String program, List<Path> classPath) {
    return Jdk.compile(classPath, List.of(Path.of("growth", program + ".java")));
  }

  private static Results results(String program, List<Path> classPath) {
    return Results.ofLines(run(program, classPath).outOfSuccess());
  }

  private static Jdk.Outcome run(String program, List<Path> classPath) {
    return Jdk.java(Path.of("growth"), "", List.of("--class-path", Jdk.joined(classPath), program));
  }
}
