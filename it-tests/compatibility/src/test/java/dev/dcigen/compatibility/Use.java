package dev.dcigen.compatibility;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A folder of {@code uses}, which has a program and commands, with a release that can run them. */
record Use(Release release, Path folder) {
  /** Each release with its own folder and those of the releases before it. */
  static List<Use> all() {
    List<Use> uses = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    for (Release release : Release.all()) {
      Path own = Path.of("uses", release.version()).toAbsolutePath();
      if (Files.isDirectory(own)) {
        folders.add(own);
      }
      folders.forEach(folder -> uses.add(new Use(release, folder)));
    }
    return uses;
  }

  /** The configuration files, dumps and batches that the user keeps. */
  Path files() {
    return folder.resolve("files");
  }

  @Override
  public String toString() {
    return "uses/" + folder.getFileName() + " with release " + release;
  }
}
