package dev.dcigen.compatibility;

import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Edited sources of {@code nr}. They stand for a later release. */
final class LaterLibrary {
  private final Build build;
  private final List<Path> sources = new ArrayList<>();

  LaterLibrary(Build build) {
    this.build = build;
  }

  LaterLibrary edit(String file, UnaryOperator<String> edit) {
    Path original = build.example("nr").resolve("src/main/java/dev/dcigen/nr").resolve(file);
    String source = Disk.read(original);
    String edited = edit.apply(source);
    assertWithMessage("the edit changes %s", file).that(edited.equals(source)).isFalse();
    sources.add(Disk.write(Disk.scratch("later").resolve(original.getFileName()), edited));
    return this;
  }

  LaterLibrary append(String file, String member) {
    return edit(file, source -> source.substring(0, source.lastIndexOf('}')) + member + "\n}\n");
  }

  /** The build's jar of {@code nr}, with the classes of the edited sources in place of its own. */
  Path compile() {
    return Jdk.updated(build.jar("nr"), Jdk.generate(build, build.classPath(), sources));
  }
}
