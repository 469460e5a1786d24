package dev.dcigen.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.dcigen.processor.model.Difference;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Fingerprints;
import dev.dcigen.processor.model.Origins;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.TypeId;
import java.util.List;
import java.util.stream.Stream;

/** Writes what generated code records of its sources, so that the runtime can tell it is stale. */
final class AncestryCode {
  static final String FRAGMENT_ROWS = "rowsOf";

  private AncestryCode() {}

  /** For the end of a descriptor's constructor. */
  static CodeBlock of(TableModel table) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add("// What tells whether a derived table, or this one, is out of date.\n");
    code.addStatement("fingerprint($L)", hex(Fingerprints.of(table)));
    for (Expr.Defined defined : table.definitions()) {
      List<String> reads =
          defined.body().parts().stream()
              .filter(Expr.Defined.class::isInstance)
              .map(part -> ((Expr.Defined) part).name())
              .distinct()
              .toList();
      code.addStatement(
          "definition($S, $L$L)",
          defined.name(),
          hex(Fingerprints.of(defined.body())),
          reads.isEmpty() ? "" : CodeBlock.of(", $L", names(reads)));
    }
    if (table.base() != null) {
      code.addStatement("$L", derivation(table.base(), table));
    }
    return code.add(copies(table.heading().origins())).build();
  }

  private static CodeBlock derivation(TableModel base, TableModel table) {
    Difference difference = Difference.between(base, table);
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add("derivedFrom($T.table(), $L)", Classes.codec(base), hex(Fingerprints.of(base)));
    call(code, "adds", difference.added());
    call(code, "changes", difference.changed());
    call(code, "drops", difference.dropped());
    call(code, "redefines", difference.redefined());
    return code.add(difference.keepsSize() ? "\n.keepsSize()" : "").build();
  }

  /** For the constructor of a descriptor or a schema. */
  static CodeBlock copies(Origins origins) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Origins.Constant constant : origins.constants()) {
      code.addStatement("copiedFrom().constant($L)", arguments(constant));
    }
    for (Origins.Fragment fragment : origins.fragments()) {
      code.addStatement(
          "copiedFrom().fragment($1T.class,$W$2S,$W$3T.$4L($1T.class))",
          Classes.of(fragment.id()),
          fragment.rows(),
          Classes.of(fragment.declaration()),
          FRAGMENT_ROWS);
    }
    return code.build();
  }

  /** For a pin, which checks at once. */
  static CodeBlock checks(TypeId pin, Origins origins) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Origins.Constant constant : origins.constants()) {
      code.addStatement(
          "$T.checkConstant($T.class, $L)",
          Classes.runtime("Sources"),
          Classes.of(pin),
          arguments(constant));
    }
    return code.build();
  }

  /** A table, variant or group type, and what gives a body to the rows that it gains later. */
  static List<ClassName> withStubs(TypeId type, TableModel table) {
    return Stream.concat(
            Stream.of(type),
            table.heading().origins().stubs().getOrDefault(type, List.of()).stream())
        .map(Classes::of)
        .toList();
  }

  private static CodeBlock arguments(Origins.Constant constant) {
    return names(List.of(constant.owner(), constant.name(), constant.value()));
  }

  private static void call(CodeBlock.Builder code, String method, List<String> names) {
    if (!names.isEmpty()) {
      code.add("\n.$L($L)", method, names(names));
    }
  }

  private static CodeBlock names(List<String> names) {
    return names.stream().map(name -> CodeBlock.of("$S", name)).collect(CodeBlock.joining(",$W"));
  }

  private static String hex(int fingerprint) {
    return String.format("0x%08x", fingerprint);
  }
}
