package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Builds a user's jar with the annotation processor. */
final class Javac {
  private Javac() {}

  /** Compiles sources, given by their file names, against the test class path and some jars. */
  static Path jar(Path folder, Map<String, String> sources, Path... libraries) throws IOException {
    Path classes = Files.createDirectories(folder.resolve("classes"));
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      files.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue()));
    }
    StringJoiner path =
        new StringJoiner(File.pathSeparator).add(System.getProperty("java.class.path"));
    Stream.of(libraries).forEach(library -> path.add(library.toString()));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, null)) {
      List<String> options =
          List.of(
              "-d",
              classes.toString(),
              "-cp",
              path.toString(),
              "-processor",
              "dev.dcigen.processor.DcigenProcessor");
      JavaCompiler.CompilationTask task =
          javac.getTask(
              messages, manager, null, options, null, manager.getJavaFileObjectsFromPaths(files));
      boolean compiled = task.call();
      assertWithMessage(messages.toString()).that(compiled).isTrue();
    }
    Path jar = folder.resolve("built.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> built = Files.walk(classes)) {
      for (Path file : built.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new JarEntry(classes.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
