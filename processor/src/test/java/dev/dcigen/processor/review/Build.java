package dev.dcigen.processor.review;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.processor.DcigenProcessor;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A user's project on disk, which can be compiled again in part. */
final class Build {
  final Path root;
  final Path review;
  final Path classes;
  String option;
  boolean seesItsClasses = true;
  DcigenProcessor processor = new DcigenProcessor();

  Build(Path root) {
    this.root = root;
    this.review = root.resolve("review");
    this.classes = root.resolve("classes");
    this.option = "-Adcigen.review=" + review;
  }

  /** Compiles top-level types of package p, which must go without a warning. */
  void compile(String... types) throws IOException {
    assertThat(run(List.of(), types)).isEmpty();
  }

  /** Compiles types, runs the processor on these class files too, and gives the diagnostics. */
  List<String> run(List<String> compiled, String... types) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String type : types) {
      Matcher name = Pattern.compile("interface (\\w+)").matcher(type);
      assertThat(name.find()).isTrue();
      sources.add(
          Files.writeString(
              Files.createDirectories(root.resolve("src")).resolve(name.group(1) + ".java"),
              "package p; import dev.dcigen.annotations.*;\n" + type));
    }
    String classPath =
        System.getProperty("java.class.path")
            + (seesItsClasses ? File.pathSeparator + classes : "");
    List<String> options =
        new ArrayList<>(
            List.of(
                "-Xlint:all,-path,-processing",
                "-Xdoclint:html,syntax",
                "-cp",
                classPath,
                "-d",
                Files.createDirectories(classes).toString(),
                "-s",
                Files.createDirectories(root.resolve("generated")).toString()));
    if (!option.isEmpty()) {
      options.add(option);
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              files,
              diagnostics,
              options,
              compiled,
              files.getJavaFileObjectsFromPaths(sources));
      processor = new DcigenProcessor();
      task.setProcessors(List.of(processor));
      task.call();
    }
    return diagnostics.getDiagnostics().stream().map(Object::toString).toList();
  }

  String page(String name) throws IOException {
    return Files.readString(review.resolve(name)).replace("<wbr>", "");
  }

  /** A row's part of a page, as a reader sees it. */
  String row(String page, String name) throws IOException {
    return Stream.of(page(page).split("<tbody|</table>"))
        .filter(part -> part.contains("<span class=\"name\">" + name + "</span>"))
        .map(Build::visible)
        .collect(Collectors.joining());
  }

  String generated(String type) throws IOException {
    return Files.readString(root.resolve("generated/p/" + type + ".java"));
  }

  static String visible(String html) {
    return html.replaceAll("<(td|th|small|div|pre)[^>]*>|</b>", " ")
        .replaceAll("<[^>]*>", "")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&")
        .replaceAll("\\s+", " ");
  }
}
