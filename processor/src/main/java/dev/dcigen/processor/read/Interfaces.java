package dev.dcigen.processor.read;

import dev.dcigen.processor.declared.Outline;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.model.Origins;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Lists an interface's members in declaration order, whether it is in source or in a jar. */
public final class Interfaces {
  /** The suffix of the generated class that records an interface's outline. */
  public static final String OUTLINE_SUFFIX = "Declaration";

  private final Elements elements;
  private final SourceTrees trees;
  private final Predicate<Element> isInSource;
  private final UnaryOperator<Outline> completion;

  /** Reads through a compiler, and passes what it reads from source through {@code completion}. */
  public Interfaces(
      Elements elements,
      SourceTrees trees,
      Predicate<Element> isInSource,
      UnaryOperator<Outline> completion) {
    this.trees = trees;
    this.completion = completion;
    this.elements = elements;
    this.isInSource = isInSource;
  }

  /** A method that the generated code has to implement. */
  record Method(ExecutableElement element, String name, List<String> parameters, String doc) {}

  /** The name of a type. */
  public static TypeId id(TypeElement type) {
    Deque<String> names = new ArrayDeque<>();
    Element element = type;
    for (; element instanceof TypeElement; element = element.getEnclosingElement()) {
      names.addFirst(element.getSimpleName().toString());
    }
    return new TypeId(
        ((PackageElement) Objects.requireNonNull(element)).getQualifiedName().toString(),
        List.copyOf(names));
  }

  /** The type of a name that {@link #id} gave. */
  TypeElement type(TypeId id) {
    return Objects.requireNonNull(elements.getTypeElement(id.qualifiedName()));
  }

  /** The outline of an interface. */
  public Outline outline(TypeElement type) {
    if (type.getKind() != ElementKind.INTERFACE
        || !type.getTypeParameters().isEmpty()
        || type.getModifiers().contains(Modifier.SEALED)
        || isPrivate(type)) {
      throw Source.of(type).fault(Problem.NOT_A_PLAIN_INTERFACE, type.getSimpleName());
    }
    if (Role.of(type) == Role.VARIANT
        && !(type.getEnclosingElement() instanceof TypeElement table
            && isTable(table)
            && Parents.direct(type).contains(table))) {
      throw Source.of(type).fault(Problem.VARIANT_PLACE, type.getSimpleName());
    }
    return isInSource.test(type) ? completion.apply(fromSource(type)) : recorded(type);
  }

  /** What a table, configuration or pin takes from other source files. */
  public Origins origins(TypeElement type) {
    return new OriginReader(this, elements, trees, isInSource).of(type);
  }

  private Outline fromSource(TypeElement type) {
    List<Outline.Member> members = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (Members.isMember(method) && !trees.doesMoreThanAbsent(method)) {
        Members.checkNamesake(method, type);
        List<String> parameters =
            method.getParameters().stream().map(p -> p.getSimpleName().toString()).toList();
        members.add(
            new Outline.Member(method.getSimpleName().toString(), true, parameters, doc(method)));
      } else if (Members.isAnnotated(method)) {
        throw Source.of(method).fault(Problem.NOT_ABSTRACT, method.getSimpleName());
      }
    }
    for (TypeElement nested : ElementFilter.typesIn(type.getEnclosedElements())) {
      if (Mirror.isOn(nested, "Variant")) {
        members.add(new Outline.Member(nested.getSimpleName().toString(), false, List.of(), ""));
      }
    }
    return new Outline(id(type), doc(type), List.copyOf(members));
  }

  // Some compilers list a class file's methods alphabetically.
  private Outline recorded(TypeElement type) {
    Mirror declaration =
        Optional.ofNullable(
                elements.getTypeElement(id(type).sibling("", OUTLINE_SUFFIX).qualifiedName()))
            .flatMap(holder -> Mirror.on(holder, "internal.Declaration"))
            .orElseThrow(
                () -> Source.of(type).fault(Problem.NO_DECLARATION, type.getQualifiedName()));
    List<Text> signatures = declaration.texts("members");
    List<Text> docs = declaration.texts("docs");
    return new Outline(
        id(type),
        docs.get(0).value(),
        IntStream.range(0, signatures.size())
            .mapToObj(i -> Outline.Member.parse(signatures.get(i).value(), docs.get(i + 1).value()))
            .toList());
  }

  /** The abstract methods that an interface itself declares. */
  List<Method> methods(TypeElement type) {
    Map<String, ExecutableElement> declared = new HashMap<>();
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (Members.isMember(method)
          && declared.put(method.getSimpleName().toString(), method) != null) {
        throw Source.of(method)
            .fault(Problem.NAME_CLASH, method.getSimpleName(), "another method of that name");
      }
    }
    List<Method> methods = new ArrayList<>();
    for (Outline.Member member : outline(type).members()) {
      ExecutableElement method = declared.get(member.name());
      if (member.isMethod() && method != null) {
        if (!method.getTypeParameters().isEmpty()) {
          throw Source.of(method)
              .fault(Problem.ROW_PARAMETERS, member.name(), "no type parameters");
        }
        methods.add(new Method(method, member.name(), member.parameters(), member.doc()));
      }
    }
    return methods;
  }

  /** The variants nested in an interface. */
  List<TypeElement> variants(TypeElement type) {
    List<TypeElement> nested = ElementFilter.typesIn(type.getEnclosedElements());
    return outline(type).members().stream()
        .filter(member -> !member.isMethod())
        .flatMap(
            member -> nested.stream().filter(t -> t.getSimpleName().contentEquals(member.name())))
        .toList();
  }

  static boolean isTable(TypeElement type) {
    return Mirror.oneOf(type, "DciFormat", "FieldTable").isPresent();
  }

  /** Refuses what the classes generated for {@code subject} could not live with in {@code type}. */
  void checkSurroundings(TypeElement subject, TypeElement type) {
    Surroundings.check(elements, subject, type);
  }

  /** The top-level type that holds an element. */
  public static TypeElement outermost(Element element) {
    Element enclosing = element.getEnclosingElement();
    return enclosing == null || enclosing instanceof PackageElement
        ? (TypeElement) element
        : outermost(enclosing);
  }

  static boolean isPrivate(TypeElement type) {
    return hasAround(type, element -> element.getModifiers().contains(Modifier.PRIVATE));
  }

  static boolean isPublic(TypeElement type) {
    return !hasAround(type, element -> !element.getModifiers().contains(Modifier.PUBLIC));
  }

  /** The class or interface that a type names, or null for a primitive or an array. */
  static @Nullable TypeElement element(TypeMirror type) {
    if (type.getKind() == TypeKind.ERROR) {
      throw new Unresolved();
    }
    return type.getKind() == TypeKind.DECLARED
        ? (TypeElement) ((DeclaredType) type).asElement()
        : null;
  }

  /** The type as a field or key can have it, or null. Lists and groups are left to the caller. */
  static @Nullable Type plainType(TypeMirror mirror) {
    TypeElement type = element(mirror);
    if (type == null) {
      return switch (mirror.getKind()) {
        case INT -> Type.Simple.INT;
        case LONG -> Type.Simple.LONG;
        case BOOLEAN -> Type.Simple.BOOLEAN;
        default -> null;
      };
    }
    if (type.getKind() != ElementKind.ENUM) {
      return type.getQualifiedName().contentEquals(TypeId.RUNTIME + ".BitString")
          ? Type.Simple.BITS
          : null;
    }
    List<String> constants = new ArrayList<>();
    List<String> spellings = new ArrayList<>();
    for (Element constant : EnumConstants.of(type)) {
      constants.add(constant.getSimpleName().toString());
      spellings.add(EnumConstants.spelling(constant));
    }
    return new Type.Enumeration(id(type), List.copyOf(constants), List.copyOf(spellings));
  }

  private static boolean hasAround(TypeElement type, Predicate<Element> test) {
    return test.test(type)
        || (type.getEnclosingElement() instanceof TypeElement outer && hasAround(outer, test));
  }

  /** The first paragraph of the Javadoc as one line, without its inline tags. */
  private String doc(Element element) {
    return Objects.requireNonNullElse(elements.getDocComment(element), "")
        .replaceFirst("(?s)(\\R\\s*(<p>|@[a-z]|\\R)|^\\s*@[a-z]).*", "")
        .replaceAll("\\{@(?:code|link|linkplain|literal)\\s+#?([^{}]*)}", "$1")
        .replaceAll("\\s+", " ")
        .strip();
  }
}
