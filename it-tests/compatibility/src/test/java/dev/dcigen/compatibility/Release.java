package dev.dcigen.compatibility;

import java.nio.file.Path;
import java.util.List;

/** A line of {@code releases.txt}. */
record Release(String version, String commit, List<String> modules) {
  /** Oldest first. */
  static List<Release> all() {
    return Disk.entries(Path.of("releases.txt")).stream()
        .map(line -> List.of(line.split(" +")))
        .map(words -> new Release(words.get(0), words.get(1), words.subList(2, words.size())))
        .toList();
  }

  static Release first() {
    return all().get(0);
  }

  Build build() {
    return new Build(Path.of("target", "releases", commit).toAbsolutePath(), version);
  }

  @Override
  public String toString() {
    return version;
  }
}
