package dev.dcigen.processor.read;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.declared.PinDecl;
import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.declared.TableDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads tables, each once, and the pins that name them. */
public final class TableReader {
  // TS 38.212, 7.3.1.
  private static final int MIN_DCI_SIZE = 12;

  private final Interfaces interfaces;
  private final ConfigReader configs;
  private final Consumer<Notice> warnings;
  private final Map<TypeElement, TableDecl> read = new HashMap<>();
  private final Set<TypeElement> openTables = new HashSet<>();
  private final Set<TypeElement> openBodies = new HashSet<>();

  /**
   * Reads the members that {@code interfaces} lists, and notes configurations in {@code configs}.
   */
  public TableReader(Interfaces interfaces, ConfigReader configs, Consumer<Notice> warnings) {
    this.warnings = warnings;
    this.interfaces = interfaces;
    this.configs = configs;
  }

  /** Reads a type that has {@code @Pinned}. */
  public PinDecl pin(TypeElement type) {
    Mirror pinned = Mirror.on(type, "Pinned").orElseThrow();
    TypeElement named =
        named(pinned, "table", "DciFormat", "FieldTable").orElseThrow(Unresolved::new);
    TableDecl table = table(named);
    interfaces.checkSurroundings(type, named);
    return new PinDecl(
        Interfaces.id(type),
        Interfaces.isPublic(type),
        table,
        (int) pinned.number("size", 0),
        pinned.source("size"),
        pinned.texts("config"),
        pinned.source("config"));
  }

  /** Reads a type that has {@code @DciFormat} or {@code @FieldTable}. */
  public TableDecl table(TypeElement type) {
    TableDecl table = read.get(type);
    if (table == null) {
      table = once(type, openTables, () -> readTable(type));
      interfaces.checkSurroundings(type, type);
      read.put(type, table);
    }
    return table;
  }

  private TableDecl readTable(TypeElement type) {
    Mirror format =
        Mirror.oneOf(type, "DciFormat", "FieldTable", "Config", "Fragment", "Pinned").orElseThrow();
    List<TypeElement> bases = Parents.ofRows(type).stream().filter(Interfaces::isTable).toList();
    if (bases.size() > 1) {
      throw Source.of(type)
          .fault(
              Problem.TWO_BASE_TABLES,
              type.getSimpleName(),
              bases.get(0).getSimpleName(),
              bases.get(1).getSimpleName());
    }
    Optional<TableDecl> base = bases.stream().findFirst().map(this::table);
    base.ifPresent(table -> InheritedAttributes.check(format, table).forEach(warnings));
    Optional<TableModel.Heading> inherited = base.map(TableDecl::heading);
    Optional<Mirror> placement = Mirror.on(type, "UeSpecific");
    Body body = body(type);
    return new TableDecl(
        new TableModel.Heading(
            Interfaces.id(type),
            Interfaces.isPublic(type),
            string(format, "name")
                .or(() -> inherited.map(TableModel.Heading::name))
                .orElseThrow(() -> format.source().fault(Problem.NO_FORMAT_NAME)),
            format.value("rnti").isPresent()
                ? format.texts("rnti").stream().map(Text::value).toList()
                : inherited.map(TableModel.Heading::rntis).orElse(List.of()),
            string(format, "clause").or(() -> inherited.map(TableModel.Heading::clause)).orElse(""),
            format.name().equals("DciFormat") ? MIN_DCI_SIZE : 0,
            placement.isPresent() || inherited.map(TableModel.Heading::ueSpecific).orElse(false),
            placement
                .map(mirror -> mirror.string("alignedWith"))
                .or(() -> inherited.map(TableModel.Heading::alignedWith))
                .orElse(""),
            format
                .value("lazyRequirements")
                .map(given -> given.getValue().equals(true))
                .orElse(false),
            interfaces.outline(type).doc(),
            interfaces.origins(type)),
        base.orElse(null),
        named(format, "config", "Config")
            .map(configs::note)
            .or(() -> base.map(TableDecl::config))
            .orElse(null),
        format.source("config"),
        named(format, "input", "FieldTable", "DciFormat")
            .map(this::table)
            .or(() -> base.map(TableDecl::input))
            .orElse(null),
        format.source("input"),
        Optional.ofNullable(format.text("size")).or(() -> base.map(TableDecl::size)).orElse(null),
        Optional.ofNullable(format.text("monitoredWhen"))
            .or(() -> base.map(TableDecl::monitoredWhen))
            .orElse(null),
        body,
        embedded(body));
  }

  /** The tables in the groups and variants of an interface and its ancestors, at any depth. */
  private List<TableDecl.Embedded> embedded(Body body) {
    List<TableDecl.Embedded> found = new ArrayList<>();
    for (Body layer : body.lineage().toList()) {
      for (RowDecl row : layer.rows()) {
        if (row.content() instanceof RowDecl.Group group) {
          asTable(group.body(), true, row.source()).ifPresent(found::add);
          found.addAll(embedded(group.body()));
        }
      }
      for (Body.VariantDecl variant : layer.variants()) {
        Body own = variant.body();
        own.parents().forEach(parent -> asTable(parent, false, own.source()).ifPresent(found::add));
        found.addAll(embedded(own));
      }
    }
    return List.copyOf(found);
  }

  private Optional<TableDecl.Embedded> asTable(Body part, boolean inGroup, Source source) {
    return part.kind() == Body.Kind.TABLE
        ? Optional.of(new TableDecl.Embedded(table(interfaces.type(part.id())), inGroup, source))
        : Optional.empty();
  }

  private static Optional<String> string(Mirror mirror, String attribute) {
    return Optional.ofNullable(mirror.text(attribute)).map(Text::value);
  }

  /** The type that a class literal names, which must have one of these annotations. */
  private static Optional<TypeElement> named(
      Mirror mirror, String attribute, String... annotations) {
    return mirror
        .type(attribute)
        .map(
            type -> {
              TypeElement element = Interfaces.element(type);
              if (element == null || Mirror.oneOf(element, annotations).isEmpty()) {
                throw unfit(mirror.source(attribute), type, annotations);
              }
              return element;
            });
  }

  private static Fault unfit(Source source, TypeMirror type, String... annotations) {
    String wanted = "@" + String.join(" or @", annotations);
    TypeElement element = Interfaces.element(type);
    Role role = element == null ? Role.PLAIN : Role.of(element);
    return role == Role.PLAIN
        ? source.fault(Problem.NOT_ANNOTATED, type, wanted)
        : source.fault(Problem.WRONG_TYPE, type, "a " + wanted + " interface", role.description());
  }

  private Body body(TypeElement type) {
    return once(type, openBodies, () -> readBody(type));
  }

  private Body readBody(TypeElement type) {
    StrayAnnotations.amongRows(type).forEach(warnings);
    return new Body(
        Interfaces.id(type),
        Role.of(type).bodyKind(),
        Parents.ofRows(type).stream().map(this::body).toList(),
        interfaces.methods(type).stream()
            .map(method -> RowReader.read(method, this::body))
            .toList(),
        interfaces.variants(type).stream().map(this::variant).toList(),
        Mirror.on(type, "Drop").map(drop -> drop.texts("value")).orElse(List.of()),
        Mirror.on(type, "SendOrder").map(order -> order.texts("value")).orElse(List.of()),
        Mirror.allOn(type, "Define").stream()
            .map(
                define ->
                    new Body.DefineDecl(
                        Interfaces.id(type), define.required("name"), define.required("value")))
            .toList(),
        Mirror.requiresOn(type),
        Source.of(type));
  }

  private Body.VariantDecl variant(TypeElement type) {
    Mirror variant = Mirror.on(type, "Variant").orElseThrow();
    if (variant.text("field") == null
        && (variant.value("value").isPresent() || variant.text("when") != null)) {
      throw variant
          .source()
          .fault(
              Problem.MISPLACED,
              "Variant",
              type.getSimpleName(),
              "value and when need a field; name one, or remove them");
    }
    String doc = interfaces.outline(type).doc();
    return new Body.VariantDecl(
        body(type), variant.text("field"), variant.number("value", 0), variant.text("when"), doc);
  }

  private static <T> T once(TypeElement type, Set<TypeElement> open, Supplier<T> reading) {
    if (!open.add(type)) {
      throw Source.of(type).fault(Problem.CONTAINS_ITSELF, type.getSimpleName());
    }
    try {
      return reading.get();
    } finally {
      open.remove(type);
    }
  }
}
