package dev.dcigen.rrc.internal.capture;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds tshark by a setting, on the PATH, or where the installers for macOS and Windows put it. */
final class TsharkSearch {
  private static final String VARIABLE = "DCIGEN_TSHARK";
  private static final String PROGRAM = "tshark";
  private static final String MACOS_FOLDER = "/Applications/Wireshark.app/Contents/MacOS";

  private static final String ADVICE =
      " Install tshark 4.0 or later (apt install tshark, dnf install wireshark-cli, brew install"
          + " wireshark, or Wireshark's installer), or give its path with --tshark or "
          + VARIABLE
          + ". Printed dumps need no tshark.";

  private final Map<String, String> environment;

  TsharkSearch(Map<String, String> environment) {
    this.environment = environment;
  }

  Path installed() {
    String setting = variable(VARIABLE);
    if (!setting.isEmpty()) {
      return path(setting)
          .flatMap(this::find)
          .orElseThrow(() -> missing(VARIABLE + " is " + setting + ", which is no program."));
    }
    List<String> folders = new ArrayList<>(searchPath());
    folders.add(MACOS_FOLDER);
    folders.add(variable("ProgramFiles") + "\\Wireshark");
    return inFolders(folders, PROGRAM).orElseThrow(() -> missing("There is none on the PATH."));
  }

  Path named(Path program) {
    return find(program).orElseThrow(() -> missing("There is no program " + program + "."));
  }

  /** A program's file, its folder, or its name on the PATH. */
  private Optional<Path> find(Path program) {
    Path absolute = program.toAbsolutePath();
    if (isProgram(absolute)) {
      return Optional.of(absolute);
    }
    if (Files.isDirectory(absolute)) {
      return inFolders(List.of(absolute.toString()), PROGRAM);
    }
    return program.getParent() == null
        ? inFolders(searchPath(), program.toString())
        : Optional.empty();
  }

  /** Relative folders are passed over, so that no program beside a capture is run unasked. */
  private static Optional<Path> inFolders(List<String> folders, String name) {
    return folders.stream()
        .flatMap(folder -> path(folder).stream())
        .filter(Path::isAbsolute)
        .flatMap(folder -> Stream.of(folder.resolve(name), folder.resolve(name + ".exe")))
        .filter(TsharkSearch::isProgram)
        .findFirst();
  }

  private List<String> searchPath() {
    return List.of(variable("PATH").split(Pattern.quote(File.pathSeparator), -1));
  }

  /** Windows spells its variables in any case. */
  private String variable(String name) {
    return environment.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(name))
        .map(Map.Entry::getValue)
        .findFirst()
        .map(otherCase -> environment.getOrDefault(name, otherCase))
        .orElse("");
  }

  private static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }

  private static Optional<Path> path(String text) {
    try {
      return Optional.of(Path.of(text));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Dissector.Failure missing(String sentence) {
    return new Dissector.Failure(sentence + ADVICE);
  }
}
