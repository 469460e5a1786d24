package dev.dcigen.processor.check;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.derive.RowTree;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Refuses names that would keep the generated code from compiling. */
final class GeneratedNames {
  private static final Set<String> OBJECT =
      Set.of(
          "toString()",
          "hashCode()",
          "getClass()",
          "clone()",
          "finalize()",
          "notify()",
          "notifyAll()",
          "wait()",
          "wait(long)");

  // What messages, builders, readers and writers inherit or add, where a row's method can match it.
  private static final Set<String> CODEC =
      Set.of(
          "codec()",
          "layout()",
          "toBits()",
          "toBytes()",
          "toMap()",
          "build()",
          "reset()",
          "reload()",
          "clear()",
          "accept()",
          "acceptPayload()",
          "requireAbsent(int,long)",
          "pack()",
          "pack(int)",
          "choose()",
          "chooseLayout()",
          "followChoices()",
          "checkConstants()",
          "window(int)",
          "selector(int)",
          "start(long)",
          "bits(int,int)",
          "view(int,int)",
          "newView(int,int)",
          "elementCount(int,int)",
          "value(int,int,int)",
          "slot(int,int,int)",
          "present(int,int,int)",
          "bitString(int,int,int)",
          "fit(int,int,int)");

  private static final Set<String> RULES =
      Set.of(
          "rows",
          "configuredSize",
          "met",
          "endOfRepeat",
          "testsLazyRequirements",
          "wantsReason",
          "config",
          "input");
  private static final Set<String> CONFIG =
      Set.of("builder", "build", "schema", "set", "config", "equals");

  // Each generated signature or constant, and the row that it is for.
  private final Map<String, String> taken = new HashMap<>();

  private GeneratedNames() {}

  static void checkConfigMember(String name, Source source) {
    identifier(name, source);
    if (CONFIG.contains(name) || OBJECT.contains(name + "()")) {
      throw source.fault(Problem.NAME_CLASH, name, "the method " + name + "()");
    }
  }

  static void check(RowTree tree) {
    GeneratedNames names = new GeneratedNames();
    if (tree.first(bits -> bits.kind() == RowKind.PADDING) == tree.rows().size()) {
      Stream.of("PADDING", "OTHER_BITS", "otherBitsCount()", "paddingBits(int,int)")
          .forEach(name -> names.taken.put(name, "the table's spare bits"));
    }
    checkRowsOfGroups(tree);
    tree.rows().forEach(names::row);
    for (RowTree.Node group : tree.groups()) {
      String name = Names.camel(group.name());
      String indices = String.join(",", Collections.nCopies(group.indices().size(), "int"));
      names.take(
          "group " + group.name(),
          group.declaration().source(),
          name + "(" + indices + ")",
          "has" + Names.capital(name) + "(" + indices + ")",
          name + "Count()",
          Names.capital(name) + "View");
    }
    for (Body.VariantDecl variant : tree.variants()) {
      Source source = variant.body().source();
      String name = identifier(variant.name(), source);
      if (name.equals("builder")) {
        throw source.fault(Problem.NAME_CLASH, "variant Builder", "the message's builder");
      }
      names.take(
          "variant " + name,
          source,
          name + "()",
          "is" + Names.capital(name) + "()",
          Names.capital(name));
    }
    for (Body.DefineDecl define : tree.defines().values()) {
      String name = identifier(define.name().value(), define.name().source());
      if (RULES.contains(name) || OBJECT.contains(name + "()") || !tree.named(name).isEmpty()) {
        throw define
            .name()
            .source()
            .fault(
                Problem.NAME_CLASH,
                name,
                tree.named(name).isEmpty() ? "the name " + name : "the row of that name");
      }
    }
  }

  /** A row with the Java name of a group's row is most likely meant to change that row. */
  private static void checkRowsOfGroups(RowTree tree) {
    for (RowTree.Node group : tree.groups()) {
      for (RowTree.Node child : group.children()) {
        for (RowTree.Node row : tree.named(Names.camel(child.name()))) {
          TypeId fragment = ((RowDecl.Group) group.declaration().content()).body().id();
          if (child.children().isEmpty()) {
            throw row.declaration()
                .source()
                .fault(Problem.ROW_IN_GROUP, row.name(), group.name(), fragment);
          }
        }
      }
    }
  }

  private void row(RowTree.Node row) {
    String name = identifier(Names.camel(row.name()), row.declaration().source());
    List<String> indices = Collections.nCopies(row.indices().size(), "int");
    String list = String.join(",", indices);
    String more = indices.isEmpty() ? "" : list + ",";
    Source source = row.declaration().source();
    String owner = "row " + row.name();
    // A group's view implements the row under its own name.
    if (OBJECT.contains(row.declaration().name() + "()")) {
      take(owner, source, row.declaration().name() + "()");
    }
    take(
        owner,
        source,
        Names.constant(row.name()),
        name + "(" + list + ")",
        "has" + Names.capital(name) + "(" + list + ")",
        name + "(" + more + row.bits().type() + ")");
    if (row.declaration().repeat() != null) {
      take(
          owner,
          source,
          name + "Count(" + String.join(",", indices.subList(1, indices.size())) + ")");
    }
    if (row.bits().type() == Type.Simple.BITS) {
      take(owner, source, name + "Bits(" + more + "int,int)", name + "Length(" + list + ")");
    }
  }

  private void take(String owner, Source source, String... names) {
    for (String name : names) {
      String other =
          OBJECT.contains(name) || CODEC.contains(name)
              ? "the method " + name
              : taken.putIfAbsent(name, owner);
      if (other != null && !other.equals(owner)) {
        throw source.fault(
            Problem.NAME_CLASH,
            owner,
            other + (other.endsWith(name) ? "" : " (both give " + name + ")"));
      }
    }
  }

  private static String identifier(String name, Source source) {
    if (!SourceVersion.isIdentifier(name)
        || SourceVersion.isKeyword(name)
        || name.equals("yield")) {
      throw source.fault(Problem.NOT_A_NAME, name);
    }
    return name;
  }
}
