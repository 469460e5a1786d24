package dev.dcigen.processor;

import com.google.auto.service.AutoService;
import dev.dcigen.processor.read.Unresolved;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Reporter;
import dev.dcigen.processor.review.ReviewDirectory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Compiles annotated field tables and configurations into Java source. With {@code
 * -Adcigen.review=<directory>} it also writes review pages.
 */
@AutoService(Processor.class)
public final class DcigenProcessor extends AbstractProcessor {
  private static final String PACKAGE = "dev.dcigen.annotations.";

  // The annotations that give a type something to generate.
  private static final Set<String> SUBJECTS =
      Set.of("DciFormat", "FieldTable", "Config", "Fragment", "Variant", "Pinned");

  private static final String REVIEW = "dcigen.review";

  private @Nullable ReviewDirectory review;
  private boolean reviewRefused;
  private final Set<String> sourceTypes = new HashSet<>();
  private final Set<Job> deferred = new LinkedHashSet<>();

  /** An annotated type, by name, since elements do not outlive their round. */
  private record Job(String type, String annotation) {}

  /** Creates the processor. Compilers find it as a service. */
  public DcigenProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(PACKAGE + "*");
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    if (environment.getOptions().containsKey(REVIEW)) {
      String directory = Objects.requireNonNullElse(environment.getOptions().get(REVIEW), "");
      try {
        if (directory.isBlank()) {
          refuseReview("none is named");
        } else {
          review = new ReviewDirectory(Path.of(directory));
        }
      } catch (InvalidPathException e) {
        refuseReview(e.getReason());
      }
    }
  }

  /** Gradle learns here whether each file has one source, or an index depends on them all. */
  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(
        REVIEW,
        "org.gradle.annotation.processing." + (review == null ? "isolating" : "aggregating"));
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed ones fail builds with -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    ElementFilter.typesIn(round.getRootElements())
        .forEach(type -> sourceTypes.add(type.getQualifiedName().toString()));
    // What is still unresolved after the last round, the compiler reports itself.
    List<Job> jobs = new ArrayList<>(round.processingOver() ? Set.of() : deferred);
    deferred.clear();
    for (TypeElement annotation : annotations) {
      String name = annotation.getSimpleName().toString();
      if (SUBJECTS.contains(name)) {
        ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))
            .forEach(type -> jobs.add(new Job(type.getQualifiedName().toString(), name)));
      }
    }
    jobs.sort(Comparator.comparing(Job::type).thenComparing(Job::annotation));

    Pipeline pipeline = new Pipeline(processingEnv, this::isInSource, review);
    Reporter reporter = new Reporter(processingEnv.getMessager(), this::isInSource);
    for (Job job : jobs) {
      TypeElement type = processingEnv.getElementUtils().getTypeElement(job.type());
      try {
        pipeline.generate(Objects.requireNonNull(type), job.annotation());
      } catch (Fault fault) {
        reporter.report(fault, type);
      } catch (Unresolved e) {
        deferred.add(job);
      } catch (UncheckedIOException e) {
        refuseReview(e);
      }
    }
    if (round.processingOver() && review != null) {
      try {
        // After an error the compiler may not know every type.
        review.index(name -> round.errorRaised() || hasPage(name));
      } catch (UncheckedIOException e) {
        refuseReview(e);
      }
    }
    return true;
  }

  /** Whether a type, of this compilation or an earlier one, is still a table or a pin. */
  private boolean hasPage(String name) {
    TypeElement type = processingEnv.getElementUtils().getTypeElement(name);
    if (type == null) {
      return wasCompiled(name.replace('.', '/'));
    }
    return type.getAnnotationMirrors().stream()
        .map(mirror -> mirror.getAnnotationType().toString())
        .anyMatch(
            Set.of(PACKAGE + "DciFormat", PACKAGE + "FieldTable", PACKAGE + "Pinned")::contains);
  }

  /** Whether the output holds a class that is not on the class path. The type may be nested. */
  private boolean wasCompiled(String path) {
    try {
      processingEnv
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

  private void refuseReview(UncheckedIOException e) {
    refuseReview(
        e.getCause() instanceof FileSystemException failure
            ? failure.getFile()
                + ": "
                + Objects.requireNonNullElse(
                    failure.getReason(),
                    failure instanceof FileAlreadyExistsException
                        ? "Not a directory"
                        : "Cannot be written")
            : String.valueOf(Objects.requireNonNull(e.getCause()).getMessage()));
  }

  /** Gives one error, and writes no more pages. */
  private void refuseReview(String reason) {
    if (!reviewRefused) {
      processingEnv
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR,
              "[dcigen] cannot use the review directory ("
                  + reason
                  + "); name another with -A"
                  + REVIEW
                  + "=<directory>");
    }
    reviewRefused = true;
    review = null;
  }

  private boolean isInSource(Element element) {
    Element enclosing = element.getEnclosingElement();
    if (enclosing == null || enclosing instanceof PackageElement) {
      return element instanceof TypeElement type
          && sourceTypes.contains(type.getQualifiedName().toString());
    }
    return isInSource(enclosing);
  }
}
