package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.DEFAULT;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.dcigen.processor.declared.Outline;
import dev.dcigen.processor.read.Declaration;
import dev.dcigen.processor.read.Interfaces;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Writes {@code FooDeclaration}, which serves code that is compiled apart from {@code Foo}. */
final class DeclarationEmitter {
  private DeclarationEmitter() {}

  static TypeSpec.Builder emit(Declaration declaration) {
    Outline outline = declaration.outline();
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(Classes.of(outline.id().sibling("", Interfaces.OUTLINE_SUFFIX)))
            .addJavadoc(
                "For generated code: keeps the order of {@code $L} for builds that read it from a jar.\n",
                outline.id())
            .addAnnotation(annotation(outline));
    if (declaration.isPublic()) {
      type.addModifiers(PUBLIC);
    }
    if (declaration.stubs() != null) {
      type.addJavadoc(
              "Classes that were generated before a row existed get it from here, as absent.\n")
          .addSuperinterface(declaration.type().asType());
      declaration.stubs().forEach(row -> type.addMethod(stub(row)));
    }
    if (declaration.fragmentRows() != null) {
      type.addMethod(
          Code.method(AncestryCode.FRAGMENT_ROWS, ClassName.get(String.class), PUBLIC, STATIC)
              .addJavadoc("Tells a table whether it was generated from this version.\n")
              // No row can have this signature.
              .addParameter(
                  ParameterizedTypeName.get(
                      ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class)),
                  "fragment")
              .addStatement("return $S", declaration.fragmentRows())
              .build());
    }
    return type;
  }

  private static AnnotationSpec annotation(Outline outline) {
    AnnotationSpec.Builder annotation =
        AnnotationSpec.builder(ClassName.get("dev.dcigen.annotations.internal", "Declaration"));
    if (outline.members().isEmpty()) {
      annotation.addMember("members", "{}");
    }
    outline.members().forEach(member -> annotation.addMember("members", "$S", member.signature()));
    annotation.addMember("docs", "$S", outline.doc());
    outline.members().forEach(member -> annotation.addMember("docs", "$S", member.doc()));
    return annotation.build();
  }

  private static MethodSpec stub(ExecutableElement row) {
    MethodSpec.Builder stub = MethodSpec.overriding(row).addModifiers(DEFAULT);
    if (row.getAnnotation(Deprecated.class) != null) {
      stub.addAnnotation(Deprecated.class);
    }
    TypeMirror type = row.getReturnType();
    switch (type.getKind()) {
      case VOID -> {}
      case BOOLEAN -> stub.addStatement("return false");
      case DECLARED -> stub.addStatement("return $L", absent((DeclaredType) type));
      default -> stub.addStatement(type.getKind().isPrimitive() ? "return 0" : "return null");
    }
    return stub.build();
  }

  private static CodeBlock absent(DeclaredType type) {
    ClassName name = ClassName.get((TypeElement) type.asElement());
    return name.equals(ClassName.get(List.class))
        ? CodeBlock.of("$T.of()", name)
        : CodeBlock.of("$T.value($T.class)", Classes.runtime("Absent"), name);
  }
}
