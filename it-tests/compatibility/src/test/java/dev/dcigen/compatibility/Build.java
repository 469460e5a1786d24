package dev.dcigen.compatibility;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A source tree after {@code mvn package}: a release's, or today's. */
record Build(Path root, String version) {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import ([\\w.]+);");

  static Build today() {
    return new Build(
        Path.of("../..").toAbsolutePath().normalize(), System.getProperty("dcigen.version"));
  }

  Path jar(String module) {
    Path folder = Files.isDirectory(root.resolve(module)) ? root.resolve(module) : example(module);
    return built(folder, "dcigen-" + module + "-" + version + ".jar");
  }

  Path command() {
    return built(example("cli"), "dci.jar");
  }

  Path vendorExample() {
    return built(example("vendor"), "vendor.jar");
  }

  Path example(String module) {
    return root.resolve("generated-examples").resolve(module);
  }

  /**
   * A class path of {@code first} and the libraries. The command's jar brings what they depend on.
   */
  List<Path> classPath(Path... first) {
    List<Path> path = new ArrayList<>(List.of(first));
    Stream.of("annotations", "runtime", "nr", "rrc").map(this::jar).forEach(path::add);
    path.add(command());
    return path;
  }

  /** The standard formats and the vendor example have every kind of generated class among them. */
  Set<String> importsOfGeneratedCode() {
    return Stream.of("nr", "vendor")
        .flatMap(module -> Disk.sources(built(example(module), "generated-sources")).stream())
        .flatMap(source -> IMPORT.matcher(Disk.read(source)).results())
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  private static Path built(Path module, String name) {
    Path jar = module.resolve("target").resolve(name);
    if (!Files.exists(jar)) {
      throw new IllegalStateException(jar + " is missing; it-tests/compatibility/run builds it");
    }
    return jar;
  }
}
