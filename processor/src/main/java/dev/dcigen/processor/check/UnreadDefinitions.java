package dev.dcigen.processor.check;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Spelling;
import dev.dcigen.processor.report.Warning;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds definitions that no expression reads. A fragment may define a name that only some of its
 * tables read, so this waits until all tables are checked.
 */
final class UnreadDefinitions {
  private record Id(TypeId owner, String name) {}

  private final Set<Id> read = new HashSet<>();
  private final Map<Id, Notice> unread = new LinkedHashMap<>();

  /** Notes the definitions of one table, and the names that its expressions read. */
  void note(Collection<Body.DefineDecl> defines, Set<String> names) {
    for (Body.DefineDecl define : defines) {
      Text name = define.name();
      Id id = new Id(define.owner(), name.value());
      if (names.contains(name.value())) {
        read.add(id);
      } else {
        String nearest = Spelling.suggest(name.value(), names);
        unread.putIfAbsent(
            id, name.source().notice(Warning.UNREAD_DEFINITION, name.value(), nearest));
      }
    }
  }

  List<Notice> notices() {
    return unread.entrySet().stream()
        .filter(entry -> !read.contains(entry.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }
}
