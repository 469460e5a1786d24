package dev.dcigen.processor;

import com.google.auto.service.AutoService;
import dev.dcigen.processor.read.Interfaces;
import dev.dcigen.processor.read.StrayAnnotations;
import dev.dcigen.processor.read.Unresolved;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Reporter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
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

  // Stands for any annotation in a top-level type, which may be one that no other job reads.
  private static final String ANY = "*";

  private @Nullable ReviewOption review;
  private @Nullable Reporter reporter;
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
    reporter = new Reporter(environment.getMessager(), this::isInSource);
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
    Set<Job> jobs = new TreeSet<>(Comparator.comparing(Job::type).thenComparing(Job::annotation));
    jobs.addAll(round.processingOver() ? Set.of() : deferred);
    deferred.clear();
    for (TypeElement annotation : annotations) {
      String name = annotation.getSimpleName().toString();
      if (!annotation.getQualifiedName().toString().startsWith(PACKAGE + "internal.")) {
        round.getElementsAnnotatedWith(annotation).stream()
            .map(
                element ->
                    new Job(Interfaces.outermost(element).getQualifiedName().toString(), ANY))
            .forEach(jobs::add);
      }
      if (SUBJECTS.contains(name)) {
        ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))
            .forEach(type -> jobs.add(new Job(type.getQualifiedName().toString(), name)));
      }
    }

    ReviewOption pages = Objects.requireNonNull(review);
    Reporter messages = Objects.requireNonNull(reporter);
    Pipeline pipeline = new Pipeline(processingEnv, this::isInSource, pages, messages::warn);
    for (Job job : jobs) {
      TypeElement type = processingEnv.getElementUtils().getTypeElement(job.type());
      try {
        if (job.annotation().equals(ANY)) {
          StrayAnnotations.in(Objects.requireNonNull(type)).forEach(messages::warn);
        } else {
          pipeline.generate(Objects.requireNonNull(type), job.annotation());
        }
      } catch (Fault fault) {
        messages.report(fault, type);
      } catch (Unresolved e) {
        deferred.add(job);
      }
    }
    pipeline.finish();
    if (round.processingOver()) {
      pages.finish(round.errorRaised());
    }
    return true;
  }

  private boolean isInSource(Element element) {
    return sourceTypes.contains(Interfaces.outermost(element).getQualifiedName().toString());
  }
}
