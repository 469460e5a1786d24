package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.GroupModel;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.VariantModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes what a message and a reader both ask of the layout: presence, counts, groups, bits. */
final class FieldQueries {
  private final TableModel table;
  private final Accessors accessors;
  private final ClassName self;
  private final TypeSpec.Builder type;

  private FieldQueries(
      TableModel table, Accessors accessors, ClassName self, TypeSpec.Builder type) {
    this.table = table;
    this.accessors = accessors;
    this.self = self;
    this.type = type;
  }

  static void addTo(TypeSpec.Builder type, ClassName self, TableModel table, Accessors accessors) {
    FieldQueries queries = new FieldQueries(table, accessors, self, type);
    accessors.all().forEach(queries::row);
    for (VariantModel variant : table.variants()) {
      type.addMethod(
          Code.method("is" + Names.capital(variant.name()), TypeName.BOOLEAN, PUBLIC)
              .addJavadoc(
                  "Whether the payload is a {@link $T}. The other variants' rows read as 0.\n",
                  Classes.of(variant.type()))
              .addStatement("return ofVariant($S)", variant.name())
              .build());
    }
    if (!table.groups().isEmpty()) {
      queries.groups();
    }
  }

  private static MethodSpec.Builder query(String name, TypeName returns, List<String> indices) {
    return Accessors.indexed(Code.method(name, returns, PUBLIC, FINAL), indices);
  }

  private void row(RowModel row) {
    List<String> indices = row.indices();
    if (row.type() == Type.Simple.BITS) {
      type.addMethod(
          Accessors.getter(row)
              .addModifiers(FINAL)
              .addJavadoc(accessors.doc(row))
              .addStatement("return bitString($L)", accessors.element(row))
              .build());
    }
    if (row.type() == Type.Simple.BITS && row.kind() != RowKind.PADDING) {
      type.addMethod(
          query(row.accessor() + "Bits", TypeName.LONG, indices)
              .addJavadoc("Up to 64 bits of {@code $L}, without allocating.\n", row.name())
              .addParameter(int.class, "from")
              .addParameter(int.class, "width")
              .addStatement("return bitsAt($L, from, width)", accessors.element(row))
              .build());
      type.addMethod(
          query(row.accessor() + "Length", TypeName.INT, indices)
              .addJavadoc("The number of bits of {@code $L}.\n", row.name())
              .addStatement("$T value = slot($L)", Classes.runtime("Slot"), accessors.element(row))
              .addStatement("return value == null ? 0 : value.width()")
              .build());
    }
    if (row.kind() != RowKind.PADDING
        && accessors.namesakes(row).stream().anyMatch(other -> other.widths().min() == 0)) {
      type.addMethod(
          query("has" + Names.capital(row.accessor()), TypeName.BOOLEAN, indices)
              .addJavadoc("Whether {@code $L} has any bits.\n", row.name())
              .addStatement("return present($L)", accessors.element(row))
              .build());
    }
    int outer = parent(row.name()).map(group -> group.indices().size()).orElse(0);
    if (indices.size() > outer) {
      type.addMethod(
          query(row.accessor() + "Count", TypeName.INT, indices.subList(0, outer))
              .addJavadoc("The number of elements of {@code $L}.\n", row.name())
              .addStatement(
                  "return elementCount($L, $L)",
                  accessors.id(row),
                  outer == 0 ? "-1" : Code.variable(indices.get(0)))
              .build());
    }
  }

  private Optional<GroupModel> parent(String name) {
    return table.groups().stream()
        .filter(group -> group.name().equals(Names.group(name)))
        .findFirst();
  }

  private void groups() {
    List<CodeBlock> views = new ArrayList<>();
    for (GroupModel group : table.groups()) {
      List<RowModel> rows =
          accessors.all().stream()
              .filter(row -> row.name().startsWith(group.name() + "."))
              .toList();
      String index = group.indices().isEmpty() ? "-1" : Code.variable(group.indices().get(0));
      CodeBlock checked =
          group.repeated()
              ? CodeBlock.of("$T.checkIndex($L, $LCount())", Objects.class, index, group.accessor())
              : CodeBlock.of("$L", index);
      type.addMethod(
          query(group.accessor(), Classes.of(group.type()), group.indices())
              .addJavadoc(Code.doc(group.doc(), "Group " + group.name() + "."))
              .addStatement(
                  "return ($T) view($L, $L)", Classes.of(group.type()), views.size(), checked)
              .build());
      if (group.repeated()) {

        type.addMethod(
            query(group.accessor() + "Count", TypeName.INT, List.of())
                .addJavadoc("The number of elements of {@code $L}.\n", group.name())
                .addStatement("return $L", elementCount(rows))
                .build());
      } else if (group.indices().isEmpty()
          && rows.stream().allMatch(row -> row.widths().min() == 0)) {
        type.addMethod(
            query("has" + Names.capital(group.accessor()), TypeName.BOOLEAN, List.of())
                .addJavadoc("Whether any row of {@code $L} has bits.\n", group.name())
                .addStatement(
                    "return $L",
                    rows.stream()
                        .map(row -> CodeBlock.of("present($L, 0, 0)", accessors.id(row)))
                        .collect(CodeBlock.joining("$W|| ")))
                .build());
      }
      TypeSpec view = view(group);
      type.addType(view);
      views.add(CodeBlock.of("new $N(index)", view));
    }
    type.addMethod(
        Code.override("newView", Classes.GROUP_VIEW, PROTECTED, FINAL)
            .addParameter(int.class, "group")
            .addParameter(int.class, "index")
            .addCode("return $L;\n", Code.choice("group", views, null))
            .build());
  }

  /** A row that repeats or has a position may lack some of the group's elements; no other does. */
  private CodeBlock elementCount(List<RowModel> rows) {
    return rows.stream()
        .filter(row -> row.indices().size() == 1 && !table.positioned())
        .findFirst()
        .map(List::of)
        .orElse(rows)
        .stream()
        .map(row -> CodeBlock.of("elementCount($L, -1)", accessors.id(row)))
        .reduce((a, b) -> CodeBlock.of("$T.max($L,$W$L)", Math.class, a, b))
        .orElseThrow();
  }

  private TypeSpec view(GroupModel group) {
    TypeSpec.Builder view =
        TypeSpec.classBuilder(Names.capital(group.accessor()) + "View")
            .addModifiers(PRIVATE, FINAL)
            .superclass(Classes.GROUP_VIEW)
            .addSuperinterfaces(AncestryCode.withStubs(group.type(), table))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(int.class, "index")
                    .addStatement("super($S, index)", group.name() + ".")
                    .build());
    for (RowModel row : accessors.all()) {
      delegate(view, group, row.name(), Classes.of(row.type()), row.indices());
    }
    for (GroupModel inner : table.groups()) {
      delegate(view, group, inner.name(), Classes.of(inner.type()), inner.indices());
    }
    return view.build();
  }

  private void delegate(
      TypeSpec.Builder view,
      GroupModel group,
      String name,
      TypeName returns,
      List<String> indices) {
    if (parent(name).equals(Optional.of(group))) {
      List<String> own = indices.subList(group.indices().size(), indices.size());
      String arguments =
          Stream.concat(
                  group.indices().stream().map(outer -> "this.index"),
                  own.stream().map(Code::variable))
              .collect(Collectors.joining(", "));
      view.addMethod(
          Accessors.indexed(
                  Code.override(name.substring(group.name().length() + 1), returns, PUBLIC), own)
              .addStatement("return $T.this.$L($L)", self, Names.camel(name), arguments)
              .build());
    }
  }
}
