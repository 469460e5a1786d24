package dev.dcigen.processor.check;

import dev.dcigen.processor.declared.ConfigDecl;
import dev.dcigen.processor.declared.RequireDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.model.ConfigModel;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Formula;
import dev.dcigen.processor.model.Key;
import dev.dcigen.processor.model.Requirement;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Checks configurations and their formulas, each once. */
public final class ConfigChecker {
  private final java.util.function.Function<TypeId, ConfigDecl> declarations;
  private final Map<TypeId, ConfigModel> models = new HashMap<>();
  private final Map<String, Formula> formulas = new HashMap<>();
  private final Set<TypeId> openModels = new HashSet<>();
  private final Trail openFormulas = new Trail();

  /** Checks the configurations that {@code declarations} gives. */
  public ConfigChecker(java.util.function.Function<TypeId, ConfigDecl> declarations) {
    this.declarations = declarations;
  }

  /** The checked configuration, with all of its groups. */
  public ConfigModel model(TypeId id) {
    ConfigModel model = models.get(id);
    if (model == null) {
      openModels.add(id);
      try {
        model = check(declarations.apply(id));
      } finally {
        openModels.remove(id);
      }
      models.put(id, model);
    }
    return model;
  }

  private ConfigModel check(ConfigDecl config) {
    Map<String, ConfigModel> groups = new HashMap<>();
    for (ConfigDecl.KeyDecl key : config.keys()) {
      checkKey(key);
      if (key.key().entryType() instanceof Type.Group group) {
        if (declarations.apply(group.id()).isFragment()) {
          throw key.source().fault(Problem.NOT_ANNOTATED, group, "@Config");
        }
        if (openModels.contains(group.id())) {
          throw key.source().fault(Problem.CONTAINS_ITSELF, group);
        }
        groups.put(key.key().name(), model(group.id()));
      }
    }
    config
        .formulas()
        .forEach(formula -> GeneratedNames.checkConfigMember(formula.name(), formula.source()));
    return new ConfigModel(
        config.id(),
        config.isPublic(),
        config.base() == null ? null : model(config.base()),
        config.keys().stream().map(ConfigDecl.KeyDecl::key).toList(),
        config.formulas().stream().map(formula -> formula(config.id(), formula)).toList(),
        config.requires().stream()
            .sorted(Comparator.comparing(require -> require.rangeOf() == null))
            .map(require -> requirement(config, require))
            .toList(),
        Map.copyOf(groups));
  }

  private Requirement requirement(ConfigDecl config, RequireDecl require) {
    Text key = require.rangeOf();
    if (key != null
        && config.keys().stream().noneMatch(one -> one.key().name().equals(key.value()))) {
      throw key.source().fault(Problem.BAD_VALUE, "rangeOf", key.value(), "the name of a key");
    }
    return Typer.requirement(this, config.id(), Scope.of(List.of()), require);
  }

  private static void checkKey(ConfigDecl.KeyDecl declaration) {
    Key key = declaration.key();
    GeneratedNames.checkConfigMember(key.name(), declaration.source());
    Map<String, Source> attributes = declaration.attributes();
    boolean isInteger = key.entryType() == Type.Simple.INT;
    boolean isList = key.type() instanceof Type.ListOf;
    attributes.forEach(
        (attribute, source) -> {
          boolean applies =
              switch (attribute) {
                case "min", "max" -> isInteger && key.values().isEmpty();
                case "values" -> isInteger;
                case "maxSize" -> isList;
                default -> !isList && !(key.type() instanceof Type.Group);
              };
          if (!applies) {
            throw source.fault(
                Problem.KEY_ATTRIBUTE,
                attribute,
                key.name(),
                key.type() + (key.values().isEmpty() ? "" : " with values"));
          }
        });
    if (isInteger
        && key.widens() == null
        && key.values().isEmpty()
        && (!attributes.containsKey("max") || key.range().min() > key.range().max())) {
      throw declaration.source().fault(Problem.KEY_NEEDS_RANGE, key.name());
    }
    if (isList && key.maxSize() <= 0) {
      throw declaration.source().fault(Problem.KEY_NEEDS_MAX_SIZE, key.name());
    }
    if (!key.orElse().isEmpty() && key.parse(key.orElse()).isEmpty()) {
      throw attributes
          .getOrDefault("orElse", declaration.source())
          .fault(Problem.BAD_VALUE, "the default of " + key.name(), key.orElse(), key.allowed());
    }
  }

  Optional<Key> key(TypeId config, String name) {
    return declarations.apply(config).keys().stream()
        .map(ConfigDecl.KeyDecl::key)
        .filter(key -> key.name().equals(name))
        .findFirst();
  }

  Optional<Formula> formula(TypeId config, String name) {
    return declarations.apply(config).formulas().stream()
        .filter(formula -> formula.name().equals(name))
        .findFirst()
        .map(formula -> formula(config, formula));
  }

  private Formula formula(TypeId config, ConfigDecl.FormulaDecl declaration) {
    String id = config.qualifiedName() + "." + declaration.name();
    Formula formula = formulas.get(id);
    if (formula == null) {
      Text text = declaration.body();
      Expr body =
          openFormulas.enter(
              id,
              declaration.name(),
              text.source(),
              () ->
                  new Typer(this, config, Scope.of(declaration.parameters()), text)
                      .check(declaration.type()));
      formula =
          new Formula(
              declaration.name(),
              declaration.parameters(),
              declaration.type(),
              body,
              text.value(),
              declaration.doc());
      formulas.put(id, formula);
    }
    return formula;
  }

  /** The keys and formulas, with those one group down, for suggestions. */
  List<String> memberNames(TypeId config) {
    List<String> names = new ArrayList<>(ownNames(config));
    for (ConfigDecl.KeyDecl key : declarations.apply(config).keys()) {
      if (key.key().type() instanceof Type.Group group) {
        ownNames(group.id()).forEach(name -> names.add(key.key().name() + "." + name));
      }
    }
    return names;
  }

  private List<String> ownNames(TypeId config) {
    ConfigDecl declaration = declarations.apply(config);
    return Stream.concat(
            declaration.keys().stream().map(key -> key.key().name()),
            declaration.formulas().stream().map(ConfigDecl.FormulaDecl::name))
        .toList();
  }

  boolean isAssignable(Type from, Type to) {
    return from.equals(to)
        || (from instanceof Type.Group sub
            && to instanceof Type.Group base
            && declarations.apply(sub.id()).supertypes().contains(base.id()));
  }
}
