package dev.dcigen.processor.review;

import com.palantir.javapoet.JavaFile;
import dev.dcigen.processor.declared.Outline;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.plan.PinnedPlan;
import dev.dcigen.processor.review.html.Html;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The directory that {@code -Adcigen.review} names. It outlives a compilation, so the index is made
 * from the pages that lie there, whichever compilation wrote them.
 */
public final class ReviewDirectory {
  static final String ENTRY_START = "<template id=\"index-entry\">";
  static final String ENTRY_END = "</template>";

  private static final String INDEX = "index.html";

  private final Path directory;
  private final SavedOutlines outlines;

  /** Writes to a directory, which need not exist yet. */
  public ReviewDirectory(Path directory) {
    this.directory = directory;
    this.outlines = new SavedOutlines(directory.resolve(".outlines"));
  }

  /** Writes the page and text layout of a table, with excerpts from its generated files. */
  public void table(TableModel table, List<JavaFile> files) {
    Survey survey = new Survey(table);
    write(table.id(), new Page(survey, null, new Excerpts(files, files)), TextLayout.of(survey));
  }

  /** Writes those of a pin, with excerpts from its own file and its table's. */
  public void pin(PinnedPlan plan, List<JavaFile> files, List<JavaFile> inherited) {
    write(
        plan.id(),
        new Page(new Survey(plan.table()), plan, new Excerpts(files, inherited)),
        TextLayout.of(plan));
  }

  /** An outline as it was read, or with what a class file has lost; see {@link SavedOutlines}. */
  public Outline complete(Outline outline) {
    return outlines.complete(outline);
  }

  private void write(TypeId id, Page page, String text) {
    write(directory.resolve(id.qualifiedName() + ".html"), page.render());
    write(directory.resolve(id.qualifiedName() + ".txt"), text);
  }

  /** Removes the generated pages of the types that are gone, and lists the others. */
  public void index(Predicate<String> exists) {
    List<String> entries = new ArrayList<>();
    try (DirectoryStream<Path> pages =
        Files.newDirectoryStream(Files.createDirectories(directory), "*.html")) {
      for (Path page : pages) {
        String type = String.valueOf(page.getFileName()).replaceFirst("\\.html$", "");
        Optional<String> entry =
            Files.isRegularFile(page) ? entry(read(page), type) : Optional.empty();
        if (entry.isPresent() && exists.test(type)) {
          entries.add(entry.get());
        } else if (entry.isPresent()) {
          Files.delete(page);
          Files.deleteIfExists(directory.resolve(type + ".txt"));
        }
      }
      Path index = directory.resolve(INDEX);
      if (Files.exists(index) && !read(index).contains(Html.GENERATOR)) {
        throw new IOException("it has an " + INDEX + " that dcigen did not write");
      }
      write(index, index(entries));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String index(List<String> entries) {
    Html html =
        new Html()
            .add("<h1>Field tables</h1>\n<table class=\"list\">\n<thead><tr>")
            .add("<th style=\"width:11%\">Format<th style=\"width:20%\">Interface")
            .add("<th style=\"width:17%\">RNTI<th style=\"width:10%\">Clause<th>Purpose")
            .add("<th style=\"width:7%\">Layout<tbody>\n");
    entries.stream().sorted().forEach(entry -> html.add(entry).add("\n"));
    return html.add("</table>\n").page("Field tables");
  }

  /**
   * A page's line of the index. A file of the user's has none, nor has a renamed copy of a page.
   */
  private static Optional<String> entry(String page, String type) {
    return page.lines()
        .filter(line -> line.startsWith(ENTRY_START) && line.endsWith(ENTRY_END))
        .filter(line -> line.contains("href=\"" + type + ".html\""))
        .map(line -> line.substring(ENTRY_START.length(), line.length() - ENTRY_END.length()))
        .findFirst();
  }

  static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void write(Path file, String content) {
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.write(file, content.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
