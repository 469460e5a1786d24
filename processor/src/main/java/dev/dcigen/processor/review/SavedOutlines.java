package dev.dcigen.processor.review;

import dev.dcigen.processor.declared.Outline;
import dev.dcigen.processor.model.TypeId;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps the Javadoc and parameter names of each interface between compilations.
 *
 * <p>Gradle runs an aggregating processor on the class files of unchanged interfaces, after it has
 * deleted all that the processor wrote through the compiler. A class file has neither.
 */
record SavedOutlines(Path directory) {
  Outline complete(Outline outline) {
    Path file = directory.resolve(outline.id().qualifiedName());
    if (isBare(outline) && Files.exists(file)) {
      Outline saved = parse(outline.id(), ReviewDirectory.read(file));
      // An interface in source may be bare too, so the rows and their order are never taken over.
      if (shape(saved).equals(shape(outline))) {
        return saved;
      }
    }
    StringBuilder text = new StringBuilder("\t" + outline.doc() + "\n");
    outline
        .members()
        .forEach(m -> text.append(m.signature()).append('\t').append(m.doc()).append('\n'));
    ReviewDirectory.write(file, text.toString());
    return outline;
  }

  private static boolean isBare(Outline outline) {
    return outline.doc().isEmpty()
        && outline.members().stream()
            .allMatch(
                member ->
                    member.doc().isEmpty()
                        && member.parameters().stream().allMatch(name -> name.matches("arg\\d+")));
  }

  /** The methods in order, and the variants, whose order a class file need not keep. */
  private static List<String> shape(Outline outline) {
    return Stream.concat(
            outline.members().stream()
                .filter(Outline.Member::isMethod)
                .map(method -> method.name() + "/" + method.parameters().size()),
            outline.members().stream()
                .filter(m -> !m.isMethod())
                .map(Outline.Member::name)
                .sorted())
        .toList();
  }

  private static Outline parse(TypeId id, String text) {
    String doc = "";
    List<Outline.Member> members = new ArrayList<>();
    for (String line : text.lines().toList()) {
      int tab = line.indexOf('\t');
      if (tab == 0) {
        doc = line.substring(1);
      } else if (tab > 0) {
        members.add(Outline.Member.parse(line.substring(0, tab), line.substring(tab + 1)));
      }
    }
    return new Outline(id, doc, List.copyOf(members));
  }
}
