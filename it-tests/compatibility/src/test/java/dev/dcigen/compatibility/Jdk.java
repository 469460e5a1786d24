package dev.dcigen.compatibility;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** The JDK's tools. Each fails the test with what the tool printed. */
final class Jdk {
  private static final int MINUTES_UNTIL_HUNG = 5;

  private Jdk() {}

  /** How a process ended. */
  record Outcome(int status, String out, String err) {
    String outOfSuccess() {
      assertWithMessage("the exit status, after:\n%s", err).that(status).isEqualTo(0);
      return out;
    }
  }

  /** Compiles with a build's processor, into a new folder of classes and generated sources. */
  static Path generate(Build build, List<Path> classPath, List<Path> sources) {
    return javac(
        List.of("--processor-path", build.jar("processor").toString()), classPath, sources);
  }

  /** Compiles without a processor, into a new folder. */
  static Path compile(List<Path> classPath, List<Path> sources) {
    return javac(List.of("-proc:none"), classPath, sources);
  }

  static Path jar(Path classes) {
    Path jar = Disk.scratch("jar").resolve("classes.jar");
    tool("jar", List.of("--create", "--file", jar.toString(), "-C", classes.toString(), "."));
    return jar;
  }

  /** A copy of a jar, with classes added or replaced. */
  static Path updated(Path jar, Path classes) {
    Path copy = Disk.copy(jar, Disk.scratch("jar"));
    tool("jar", List.of("--update", "--file", copy.toString(), "-C", classes.toString(), "."));
    return copy;
  }

  /** Starts a JVM in a folder, with text as its standard input. */
  static Outcome java(Path folder, String input, List<String> arguments) {
    Path streams = Disk.scratch("java");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8"));
    command.addAll(arguments);
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectInput(Disk.write(streams.resolve("in"), input).toFile())
              .redirectOutput(streams.resolve("out").toFile())
              .redirectError(streams.resolve("err").toFile())
              .start();
      if (!process.waitFor(MINUTES_UNTIL_HUNG, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new AssertionError(command + " did not end");
      }
      return new Outcome(
          process.exitValue(),
          Disk.read(streams.resolve("out")),
          Disk.read(streams.resolve("err")));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("could not run " + command, e);
    }
  }

  static String joined(List<Path> classPath) {
    return classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  private static Path javac(List<String> options, List<Path> classPath, List<Path> sources) {
    Path classes = Disk.scratch("classes");
    List<String> arguments = new ArrayList<>(options);
    // Else javac may take a generated source beside an earlier step's class in place of that class.
    arguments.addAll(List.of("--class-path", joined(classPath), "--source-path", folders(sources)));
    arguments.addAll(List.of("-encoding", "UTF-8", "-d", classes.toString()));
    sources.forEach(source -> arguments.add(source.toString()));
    tool("javac", arguments);
    return classes;
  }

  private static String folders(List<Path> sources) {
    return joined(sources.stream().map(Path::getParent).distinct().toList());
  }

  private static void tool(String name, List<String> arguments) {
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log, true);
    int status =
        ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments.toArray(String[]::new));
    assertWithMessage("the exit status of %s, after:\n%s", name, log).that(status).isEqualTo(0);
  }
}
