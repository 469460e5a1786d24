package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.plan.Packing;
import java.util.Optional;

/** Writes the codec that works out its positions when a configuration is bound. */
final class BoundEmitter {
  private final TableModel table;
  private final ClassName self;
  private final Accessors accessors;
  private final Implementation implementation;

  BoundEmitter(TableModel table) {
    this.table = table;
    this.self = Classes.boundCodec(table);
    this.accessors = new Accessors(table, Classes.descriptor(table));
    this.implementation = new Implementation(table, accessors);
  }

  TypeSpec.Builder emit() {
    TypeSpec.Builder codec =
        Code.topLevel(self, false, FINAL)
            .superclass(Classes.codec(table))
            .addJavadoc(
                "Reads and writes {@link $T} at positions worked out once for a configuration.\n",
                Classes.of(table.id()));
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addParameter(Object.class, "config")
            .addParameter(Classes.WIDTH_RULES, "rules")
            .addParameter(int.class, "size")
            .addStatement("super(config, rules, size)");
    Optional<Packing> packing = Packing.of(table);
    if (packing.isEmpty()) {
      return implementation.attach(
          codec.addMethod(constructor.build()), slotReader(), slotWriter());
    }
    BoundPlan plan = new BoundPlan(table, packing.get(), accessors);

    constructor
        .addStatement("limitSize($L)", Packing.MAX_SIZE)
        .addStatement("plans = new Plan[layouts().size()]")
        .beginControlFlow("for (int i = 0; i < plans.length; i++)")
        .addStatement("plans[i] = new Plan(layouts().get(i))")
        .endControlFlow();
    codec
        .addField(ArrayTypeName.of(self.nestedClass("Plan")), "plans", PRIVATE, FINAL)
        .addMethod(constructor.build())
        .addType(plan.type());
    return implementation.attach(
        codec,
        new BoundReader(table, plan, accessors, implementation).emit(),
        new BoundWriter(table, plan, accessors, implementation).emit());
  }

  private TypeSpec slotReader() {
    return implementation
        .reader(
            "BoundReader",
            CodeBlock.of("codec().size()"),
            CodeBlock.of("layoutIndex = chooseLayout();\ncheckConstants();\n"))
        .addMethod(Implementation.constructor(self).build())
        .build();
  }

  private TypeSpec slotWriter() {
    return Implementation.subclass("BoundWriter", Classes.writer(table))
        .addMethod(Implementation.constructor(self).build())
        .build();
  }
}
