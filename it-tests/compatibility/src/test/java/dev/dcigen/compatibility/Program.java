package dev.dcigen.compatibility;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A user's program as a release generated and compiled it, and what it gave with that release. */
record Program(Use use, Path classes, Results results) {
  private static final Map<Use, Program> RELEASED = new ConcurrentHashMap<>();

  static Program of(Use use) {
    return RELEASED.computeIfAbsent(use, Program::release);
  }

  private static Program release(Use use) {
    Build build = use.release().build();
    Path classes = generate(use, build);
    return new Program(
        use, classes, run(use, build.classPath(classes)).withoutCorrected(use.release()));
  }

  static Path generate(Use use, Build build) {
    return Jdk.generate(build, build.classPath(), Disk.sources(use.folder().resolve("program")));
  }

  static Results run(Use use, List<Path> classPath) {
    List<String> arguments = List.of("--class-path", Jdk.joined(classPath), "com.example.Main");
    return Results.ofLines(Jdk.java(use.files(), "", arguments).outOfSuccess());
  }

  void assertSameResultsWith(List<Path> classPath) {
    results.assertKeptIn(run(use, classPath));
  }
}
