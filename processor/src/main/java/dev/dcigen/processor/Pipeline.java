package dev.dcigen.processor;

import com.palantir.javapoet.JavaFile;
import dev.dcigen.processor.check.ConfigChecker;
import dev.dcigen.processor.check.TableChecker;
import dev.dcigen.processor.declared.PinDecl;
import dev.dcigen.processor.emit.Emitter;
import dev.dcigen.processor.hygiene.Hygiene;
import dev.dcigen.processor.model.ConfigModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.plan.PinnedPlan;
import dev.dcigen.processor.plan.Pinner;
import dev.dcigen.processor.read.ConfigReader;
import dev.dcigen.processor.read.Declaration;
import dev.dcigen.processor.read.Interfaces;
import dev.dcigen.processor.read.SourceTrees;
import dev.dcigen.processor.read.TableReader;
import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import dev.dcigen.processor.review.ReviewDirectory;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** The stages in order, for the types of one round: read, check, plan, emit, hygiene, review. */
final class Pipeline {
  private static final String FOR_BODY_OF_ROW =
      "rename it; to take a row out, write @Drop, and to fix its value, declare it with @Constant";
  private static final String FOR_BODY_OF_KEY =
      "rename it, or set the key where the configuration is built";

  private final Filer filer;
  private final ReviewOption review;
  private final Interfaces interfaces;
  private final ConfigReader configReader;
  private final TableReader tableReader;
  private final ConfigChecker configChecker;
  private final TableChecker tableChecker;
  private final Hygiene hygiene;

  Pipeline(
      ProcessingEnvironment environment,
      Predicate<Element> isInSource,
      ReviewOption review,
      Consumer<Notice> warnings) {
    this.review = review;
    filer = environment.getFiler();
    interfaces =
        new Interfaces(
            environment.getElementUtils(),
            new SourceTrees(environment),
            isInSource,
            review::complete);
    configReader = new ConfigReader(interfaces, warnings);
    tableReader = new TableReader(interfaces, configReader, warnings);
    configChecker = new ConfigChecker(configReader::get);
    tableChecker = new TableChecker(configChecker, warnings);
    hygiene = new Hygiene(environment, warnings);
  }

  /** Writes all the files for a type, or none where it has a fault. */
  void generate(TypeElement type, String annotation) {
    List<JavaFile> files = new ArrayList<>();
    Consumer<ReviewDirectory> page = directory -> {};
    switch (annotation) {
      case "Pinned" -> {
        PinDecl pin = tableReader.pin(type);
        PinnedPlan plan = Pinner.plan(pin, tableChecker.model(pin.table()));
        // A pinned codec inherits some of its accessors from the table's.
        List<JavaFile> inherited = tableFiles(plan.table(), type);
        files.add(Emitter.pin(plan, interfaces.origins(type), type));
        hygiene.check(files, type, FOR_BODY_OF_ROW);
        page = directory -> directory.pin(plan, files, inherited);
      }
      case "Config" -> files.add(configFile(configChecker.model(configReader.note(type)), type));
      case "DciFormat", "FieldTable" -> {
        TableModel table = tableChecker.model(tableReader.table(type));
        files.addAll(tableFiles(table, type));
        page = directory -> directory.table(table, files);
      }
      // Fragments and variants are checked in the tables and configurations that use them.
      default -> {}
    }
    if (!annotation.equals("Pinned")) {
      files.add(Emitter.declaration(Declaration.of(type, interfaces)));
    }
    write(files, type);
    review.use(page);
  }

  private List<JavaFile> tableFiles(TableModel table, TypeElement origin) {
    List<JavaFile> files = Emitter.table(table, origin);
    hygiene.check(files, origin, FOR_BODY_OF_ROW);
    return files;
  }

  private JavaFile configFile(ConfigModel config, TypeElement origin) {
    if (config.base() != null) {
      // Its classes are extended, and the compiler may not have seen them yet.
      configFile(config.base(), origin);
    }
    JavaFile file = Emitter.config(config, interfaces.origins(origin), origin);
    hygiene.check(List.of(file), origin, FOR_BODY_OF_KEY);
    return file;
  }

  private void write(List<JavaFile> files, TypeElement origin) {
    Map<String, String> sources = new LinkedHashMap<>();
    files.forEach(file -> sources.put(file.typeSpec().name(), hygiene.source(file, origin)));
    String home = Interfaces.id(origin).packageName();
    sources.forEach(
        (name, source) -> {
          try (Writer out =
              filer
                  .createSourceFile(new TypeId(home, List.of(name)).qualifiedName(), origin)
                  .openWriter()) {
            out.write(source);
          } catch (IOException e) {
            throw Source.of(origin)
                .fault(Problem.FILE_NOT_WRITTEN, name, String.valueOf(e.getMessage()));
          }
        });
  }

  /** Ends the round. */
  void finish() {
    tableChecker.finish();
  }
}
