package dev.dcigen.compatibility;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Files, without checked exceptions. */
final class Disk {
  private Disk() {}

  private interface Access<T> {
    T get() throws IOException;
  }

  static String read(Path file) {
    return unchecked(() -> Files.readString(file));
  }

  /** The lines that are neither blank nor comments. */
  static List<String> entries(Path file) {
    return read(file).lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
  }

  static Path write(Path file, String text) {
    folder(file.getParent());
    return unchecked(() -> Files.writeString(file, text));
  }

  static Path copy(Path file, Path folder) {
    return unchecked(() -> Files.copy(file, folder.resolve(file.getFileName())));
  }

  static Path folder(Path folder) {
    return unchecked(() -> Files.createDirectories(folder));
  }

  /** A new folder, which stays until the next run so that a failure can be looked into. */
  static Path scratch(String name) {
    return unchecked(
        () ->
            Files.createTempDirectory(
                folder(Path.of("target", "work").toAbsolutePath()), name + "-"));
  }

  static List<Path> sources(Path... folders) {
    List<Path> sources = new ArrayList<>();
    for (Path folder : folders) {
      try (Stream<Path> files = Files.walk(folder)) {
        files.filter(file -> file.toString().endsWith(".java")).sorted().forEach(sources::add);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return sources;
  }

  private static <T> T unchecked(Access<T> access) {
    try {
      return access.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
