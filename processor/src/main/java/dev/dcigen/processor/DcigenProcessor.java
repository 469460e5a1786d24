package dev.dcigen.processor;

import com.google.auto.service.AutoService;
import dev.dcigen.processor.read.Unresolved;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Reporter;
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

  private @Nullable ReviewOption review;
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
    review = new ReviewOption(environment);
  }

  /** Gradle learns here whether each file has one source, or an index depends on them all. */
  @Override
  public Set<String> getSupportedOptions() {
    boolean indexes = review != null && review.isOn();
    return Set.of(
        ReviewOption.NAME,
        "org.gradle.annotation.processing." + (indexes ? "aggregating" : "isolating"));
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

    ReviewOption pages = Objects.requireNonNull(review);
    Pipeline pipeline = new Pipeline(processingEnv, this::isInSource, pages);
    Reporter reporter = new Reporter(processingEnv.getMessager(), this::isInSource);
    for (Job job : jobs) {
      TypeElement type = processingEnv.getElementUtils().getTypeElement(job.type());
      try {
        pipeline.generate(Objects.requireNonNull(type), job.annotation());
      } catch (Fault fault) {
        reporter.report(fault, type);
      } catch (Unresolved e) {
        deferred.add(job);
      }
    }
    if (round.processingOver()) {
      pages.finish(round.errorRaised());
    }
    return true;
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
