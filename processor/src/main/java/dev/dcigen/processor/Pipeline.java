package dev.dcigen.processor;

import com.palantir.javapoet.JavaFile;
import dev.dcigen.processor.check.ConfigChecker;
import dev.dcigen.processor.check.TableChecker;
import dev.dcigen.processor.emit.Emitter;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.plan.PinnedPlan;
import dev.dcigen.processor.plan.Pinner;
import dev.dcigen.processor.read.ConfigReader;
import dev.dcigen.processor.read.Interfaces;
import dev.dcigen.processor.read.PinDecl;
import dev.dcigen.processor.read.TableReader;
import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import dev.dcigen.processor.review.ReviewDirectory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** The stages in order, for the types of one round: read, check, plan, emit, review. */
final class Pipeline {
  private final Filer filer;
  private final ReviewOption review;
  private final Interfaces interfaces;
  private final ConfigReader configReader;
  private final TableReader tableReader;
  private final ConfigChecker configChecker;
  private final TableChecker tableChecker;

  Pipeline(
      ProcessingEnvironment environment,
      Predicate<Element> isInSource,
      ReviewOption review,
      Consumer<Notice> warnings) {
    this.review = review;
    filer = environment.getFiler();
    interfaces = new Interfaces(environment.getElementUtils(), isInSource, review::complete);
    configReader = new ConfigReader(interfaces, warnings);
    tableReader = new TableReader(interfaces, configReader, warnings);
    configChecker = new ConfigChecker(configReader::get);
    tableChecker = new TableChecker(configChecker, warnings);
  }

  /** Writes all the files for a type, or none where it has a fault. */
  void generate(TypeElement type, String annotation) {
    List<JavaFile> files = new ArrayList<>();
    Consumer<ReviewDirectory> page = directory -> {};
    switch (annotation) {
      case "Pinned" -> {
        PinDecl pin = tableReader.pin(type);
        PinnedPlan plan = Pinner.plan(pin, tableChecker.model(pin.table()));
        files.add(Emitter.pin(plan, type));
        // A pinned codec inherits some of its accessors from the table's.
        page = directory -> directory.pin(plan, files, Emitter.table(plan.table(), type));
      }
      case "Config" ->
          files.add(Emitter.config(configChecker.model(configReader.note(type)), type));
      case "DciFormat", "FieldTable" -> {
        TableModel table = tableChecker.model(tableReader.table(type));
        files.addAll(Emitter.table(table, type));
        page = directory -> directory.table(table, files);
      }
      // Fragments and variants are checked in the tables and configurations that use them.
      default -> {}
    }
    if (!annotation.equals("Pinned")) {
      files.add(Emitter.outline(interfaces.outline(type), type));
    }
    for (JavaFile file : files) {
      try {
        file.writeTo(filer);
      } catch (IOException e) {
        throw Source.of(type)
            .fault(
                Problem.FILE_NOT_WRITTEN, file.typeSpec().name(), String.valueOf(e.getMessage()));
      }
    }
    review.use(page);
  }

  /** Ends the round. */
  void finish() {
    tableChecker.finish();
  }
}
