package dev.dcigen.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's {@code dci} has the flags of each release, and gives its exit statuses and JSON. */
class CommandTest {
  static Stream<Arguments> commands() {
    return Use.all().stream()
        .flatMap(
            use ->
                Disk.entries(use.folder().resolve("commands.txt")).stream()
                    .map(line -> Arguments.of(use, line)));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void givesTheSameResults(Use use, String line) throws IOException {
    List<String> words = List.of(line.replace("{files}", use.files().toString()).split(" +"));
    String name = words.get(0);
    int status = Integer.parseInt(words.get(1));
    int redirect = words.indexOf("<");
    List<String> arguments = words.subList(2, redirect < 0 ? words.size() : redirect);
    Build release = use.release().build();
    String input = redirect < 0 ? "" : Disk.read(release.root().resolve(words.get(redirect + 1)));

    Jdk.Outcome before = dci(release, release.root(), input, arguments);
    Jdk.Outcome after = dci(Build.today(), release.root(), input, arguments);

    assertWithMessage("the release's status for %s: %s", name, before.err())
        .that(before.status())
        .isEqualTo(status);
    assertWithMessage("today's status for %s: %s", name, after.err())
        .that(after.status())
        .isEqualTo(status);
    if (before.out().startsWith("{")) {
      JsonResults.of(name, before.out())
          .withoutCorrected(use.release())
          .assertKeptIn(JsonResults.of(name, after.out()));
    }
  }

  @ParameterizedTest
  @MethodSource("dev.dcigen.compatibility.Release#all")
  void keepsEveryFlag(Release release) {
    assertThat(help(release.build(), List.of()).subcommands()).contains("decode");
    assertKeepsFlags(release.build(), List.of());
  }

  private static void assertKeepsFlags(Build release, List<String> command) {
    Help before = help(release, command);
    assertThat(before.flags()).contains("--help");
    assertWithMessage("the flags of dci %s", String.join(" ", command))
        .that(help(Build.today(), command).flags())
        .containsAtLeastElementsIn(before.flags());
    before
        .subcommands()
        .forEach(subcommand -> assertKeepsFlags(release, followedBy(command, subcommand)));
  }

  private static Help help(Build build, List<String> command) {
    return new Help(dci(build, build.root(), "", followedBy(command, "--help")).outOfSuccess());
  }

  private static List<String> followedBy(List<String> words, String last) {
    return Stream.concat(words.stream(), Stream.of(last)).toList();
  }

  private static Jdk.Outcome dci(Build build, Path folder, String input, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of("-jar", build.command().toString()));
    command.addAll(arguments);
    return Jdk.java(folder, input, command);
  }
}
