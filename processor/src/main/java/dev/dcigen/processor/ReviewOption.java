package dev.dcigen.processor;

import dev.dcigen.processor.declared.Outline;
import dev.dcigen.processor.review.ReviewDirectory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The option {@code -Adcigen.review=<directory>}, for one compilation. */
final class ReviewOption {
  static final String NAME = "dcigen.review";

  private static final Set<String> WITH_PAGE =
      Set.of(
          "dev.dcigen.annotations.DciFormat",
          "dev.dcigen.annotations.FieldTable",
          "dev.dcigen.annotations.Pinned");

  private final ProcessingEnvironment environment;
  private @Nullable ReviewDirectory directory;

  ReviewOption(ProcessingEnvironment environment) {
    this.environment = environment;
    String path = Objects.requireNonNullElse(environment.getOptions().get(NAME), "");
    if (!path.isBlank()) {
      try {
        directory = new ReviewDirectory(Path.of(path));
      } catch (InvalidPathException e) {
        refuse(e.getReason());
      }
    } else if (environment.getOptions().containsKey(NAME)) {
      refuse("none is named");
    }
  }

  boolean isOn() {
    return directory != null;
  }

  /** Works on the directory, if there is one. The first failure is an error, and the last try. */
  void use(Consumer<ReviewDirectory> work) {
    try {
      if (directory != null) {
        work.accept(directory);
      }
    } catch (UncheckedIOException e) {
      refuse(reason(Objects.requireNonNull(e.getCause())));
    }
  }

  /** An outline as it was read, or with what a class file has lost. */
  Outline complete(Outline outline) {
    Outline[] result = {outline};
    use(review -> result[0] = review.complete(outline));
    return result[0];
  }

  /** Writes the index. After an error the compiler may not know every type, so all pages stay. */
  void finish(boolean errorRaised) {
    use(review -> review.index(name -> errorRaised || hasPage(name)));
  }

  /** Whether a type, of this compilation or an earlier one, is still a table or a pin. */
  private boolean hasPage(String name) {
    TypeElement type = environment.getElementUtils().getTypeElement(name);
    if (type == null) {
      return wasCompiled(name.replace('.', '/'));
    }
    return type.getAnnotationMirrors().stream()
        .map(mirror -> (TypeElement) mirror.getAnnotationType().asElement())
        .anyMatch(annotation -> WITH_PAGE.contains(annotation.getQualifiedName().toString()));
  }

  /** Whether the output holds a class that is not on the class path. The type may be nested. */
  private boolean wasCompiled(String path) {
    try {
      environment
          .getFiler()
          .getResource(StandardLocation.CLASS_OUTPUT, "", path + ".class")
          .openInputStream()
          .close();
      return true;
    } catch (IOException | IllegalArgumentException e) {
      int slash = path.lastIndexOf('/');
      return slash >= 0 && wasCompiled(path.substring(0, slash) + "$" + path.substring(slash + 1));
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof FileSystemException e && e.getReason() == null) {
      return e.getFile()
          + (e instanceof FileAlreadyExistsException ? ": Not a directory" : ": Cannot be written");
    }
    return String.valueOf(failure.getMessage());
  }

  private void refuse(String reason) {
    directory = null;
    environment
        .getMessager()
        .printMessage(
            Diagnostic.Kind.ERROR,
            "[dcigen] cannot use the review directory (%s); name another with -A%s=<directory>"
                .formatted(reason, NAME));
  }
}
