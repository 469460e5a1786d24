package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.PROTECTED;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import java.util.Optional;

/** Writes the conditions of {@code @ReservedWhen} into a table's rules. */
final class ReservationCode {
  private ReservationCode() {}

  /** The method that tests them, if the table has any. Variants may share a row's name. */
  static Optional<MethodSpec> method(TableModel table, ExprWriter writer) {
    CodeBlock.Builder tests = CodeBlock.builder();
    for (RowModel row : table.rows()) {
      if (row.reservation() != null) {
        tests
            .beginControlFlow("if (isAsked($L, $S))", Names.constant(row.name()), row.variant())
            .addStatement("return $L", writer.write(row.reservation().condition()))
            .endControlFlow();
      }
    }
    if (tests.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Code.override("askedRowIsReserved", TypeName.BOOLEAN, PROTECTED)
            .addCode(tests.build())
            .addStatement("return false")
            .build());
  }
}
