package dev.dcigen.processor.read;

import dev.dcigen.processor.declared.ConfigDecl;
import dev.dcigen.processor.declared.RequireDecl;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads configuration interfaces, each once. */
public final class ConfigReader {
  private final Interfaces interfaces;
  private final Consumer<Notice> warnings;
  private final Map<TypeId, TypeElement> seen = new HashMap<>();
  private final Map<TypeId, ConfigDecl> read = new HashMap<>();

  /** Reads the members that {@code interfaces} lists. */
  public ConfigReader(Interfaces interfaces, Consumer<Notice> warnings) {
    this.warnings = warnings;
    this.interfaces = interfaces;
  }

  /** Notes a configuration interface, so that {@link #get} can read it. */
  public TypeId note(TypeElement type) {
    TypeId id = Interfaces.id(type);
    seen.put(id, type);
    return id;
  }

  /** The declaration of a noted interface, or of one that its members name. */
  public ConfigDecl get(TypeId id) {
    ConfigDecl declaration = read.get(id);
    if (declaration == null) {
      declaration = read(Objects.requireNonNull(seen.get(id)));
      read.put(id, declaration);
    }
    return declaration;
  }

  private ConfigDecl read(TypeElement type) {
    Set<TypeElement> lineage = new LinkedHashSet<>();
    addLineage(type, lineage);
    Map<String, ConfigDecl.KeyDecl> keys = new LinkedHashMap<>();
    Map<String, ConfigDecl.FormulaDecl> formulas = new LinkedHashMap<>();
    List<RequireDecl> requires = new ArrayList<>();
    Map<String, TypeElement> firstOwners = new HashMap<>();
    for (TypeElement owner : lineage) {
      requires.addAll(Mirror.requiresOn(owner));
      StrayAnnotations.amongKeys(owner).forEach(warnings);
      for (Interfaces.Method method : interfaces.methods(owner)) {
        Optional<Mirror> formula =
            Mirror.oneOf(method.element(), "Key", "Formula")
                .filter(m -> m.name().equals("Formula"));
        ConfigDecl.KeyDecl inherited = keys.get(method.name());
        TypeElement first = firstOwners.computeIfAbsent(method.name(), unused -> owner);
        if (formulas.containsKey(method.name()) || (inherited != null && formula.isPresent())) {
          throw Source.of(method.element()).fault(Problem.KEY_REDECLARED, method.name());
        }
        if (formula.isPresent()) {
          formulas.put(method.name(), formula(method, formula.get()));
        } else if (inherited == null || inherited.key().type() instanceof Type.Group) {
          // A group may be narrowed to one that extends it, which Java has checked.
          keys.put(method.name(), key(method));
        } else if (places(method, first, owner)) {
          keys.remove(method.name());
          keys.put(method.name(), inherited);
        } else if (inherited.key().entryType() == Type.Simple.INT
            && Parents.all(owner).anyMatch(first::equals)) {
          keys.put(method.name(), widened(inherited, method));
        } else {
          throw Source.of(method.element()).fault(Problem.KEY_REDECLARED, method.name());
        }
      }
    }
    interfaces.checkSurroundings(type, type);
    return new ConfigDecl(
        Interfaces.id(type),
        Interfaces.isPublic(type),
        Mirror.isOn(type, "Fragment"),
        Parents.ofKeys(type).stream()
            .filter(parent -> Mirror.isOn(parent, "Config"))
            .findFirst()
            .map(this::note)
            .orElse(null),
        lineage.stream().map(this::note).collect(Collectors.toCollection(LinkedHashSet::new)),
        List.copyOf(keys.values()),
        List.copyOf(formulas.values()),
        List.copyOf(requires));
  }

  /** Whether a method only says where a key of a fragment stands among the owner's own keys. */
  private static boolean places(Interfaces.Method method, TypeElement first, TypeElement owner) {
    return Mirror.isOn(first, "Fragment")
        && Parents.ofKeys(owner).contains(first)
        && method.parameters().isEmpty()
        && !Mirror.isOn(method.element(), "Key");
  }

  private static void addLineage(TypeElement type, Set<TypeElement> lineage) {
    Parents.ofKeys(type).forEach(parent -> addLineage(parent, lineage));
    lineage.add(type);
  }

  private ConfigDecl.FormulaDecl formula(Interfaces.Method method, Mirror formula) {
    List<Expr.Variable> parameters = new ArrayList<>();
    for (VariableElement parameter : method.element().getParameters()) {
      String name = method.parameters().get(parameters.size());
      parameters.add(new Expr.Variable(name, type(parameter.asType(), name, method)));
    }
    return new ConfigDecl.FormulaDecl(
        method.name(),
        List.copyOf(parameters),
        type(method.element().getReturnType(), method.name(), method),
        formula.required("value"),
        method.doc(),
        Source.of(method.element()));
  }

  private static ConfigDecl.KeyDecl widened(
      ConfigDecl.KeyDecl inherited, Interfaces.Method method) {
    if (!method.parameters().isEmpty() || !Mirror.isOn(method.element(), "Key")) {
      throw Source.of(method.element()).fault(Problem.KEY_REDECLARED, method.name());
    }
    return KeyReader.widened(inherited, method);
  }

  private ConfigDecl.KeyDecl key(Interfaces.Method method) {
    Source source = Source.of(method.element());
    if (!method.parameters().isEmpty()) {
      throw source.fault(Problem.KEY_PARAMETERS, method.name());
    }
    Type type = type(method.element().getReturnType(), method.name(), method);
    Type entry = type instanceof Type.ListOf list ? list.entry() : type;
    if (entry instanceof Type.Enumeration enumeration) {
      EnumConstants.sameSpellings(interfaces.type(enumeration.id()))
          .forEach(notice -> warnings.accept(notice.orAt(source)));
    }
    return KeyReader.fresh(method, type);
  }

  private Type type(TypeMirror mirror, String name, Interfaces.Method method) {
    Type type = entryType(mirror);
    if (isNamed(mirror, "java.util.List")
        && ((DeclaredType) mirror).getTypeArguments().size() == 1) {
      TypeMirror argument = ((DeclaredType) mirror).getTypeArguments().get(0);
      Type entry = isNamed(argument, "java.lang.Integer") ? Type.Simple.INT : entryType(argument);
      type = entry == null ? null : new Type.ListOf(entry);
    }
    if (type == null) {
      throw Source.of(method.element()).fault(Problem.KEY_TYPE, name, mirror);
    }
    return type;
  }

  private @Nullable Type entryType(TypeMirror mirror) {
    TypeElement element = Interfaces.element(mirror);
    if (element != null && Mirror.oneOf(element, "Config", "Fragment").isPresent()) {
      return new Type.Group(note(element));
    }
    Type type = Interfaces.plainType(mirror);
    return type == Type.Simple.LONG || type == Type.Simple.BITS ? null : type;
  }

  private static boolean isNamed(TypeMirror mirror, String name) {
    TypeElement element = Interfaces.element(mirror);
    return element != null && element.getQualifiedName().contentEquals(name);
  }
}
