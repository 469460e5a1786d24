package dev.dcigen.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works out the {@link Derivation} of a table that 0.1.0 generated, which recorded none. */
final class InferredDerivation {
  private static final String DROP = "Ldev/dcigen/annotations/Drop;";

  private final Table<?> table;
  private final Table<?> base;
  private final Derivation derivation;
  private final Set<Class<?>> read = new HashSet<>();
  // The class files of the interfaces that the base lacks. Their annotations are not reflected.
  private final StringBuilder classFiles = new StringBuilder();

  private InferredDerivation(Table<?> table, Table<?> base) {
    this.table = table;
    this.base = base;
    this.derivation = new Derivation(base, null);
  }

  static Optional<Derivation> of(Table<?> table) {
    return baseOf(table.type()).map(base -> new InferredDerivation(table, base).infer());
  }

  private static Optional<Table<?>> baseOf(Class<?> type) {
    for (Class<?> parent : type.getInterfaces()) {
      Optional<Table<?>> found = tableOf(parent).or(() -> baseOf(parent));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static Optional<Table<?>> tableOf(Class<?> type) {
    try {
      Method method = codecOf(type).getMethod("table");
      method.trySetAccessible();
      return method.invoke(null) instanceof Table<?> table && table.type() == type
          ? Optional.of(table)
          : Optional.empty();
    } catch (ReflectiveOperationException e) {
      return Optional.empty();
    }
  }

  static Class<?> codecOf(Class<?> type) throws ClassNotFoundException {
    String prefix = type.getPackageName().isEmpty() ? "" : type.getPackageName() + ".";
    String name = type.getSimpleName();
    for (Class<?> outer = type.getEnclosingClass();
        outer != null;
        outer = outer.getEnclosingClass()) {
      name = outer.getSimpleName() + name;
    }
    return Class.forName(prefix + name + "Codec", true, type.getClassLoader());
  }

  private Derivation infer() {
    readClassFiles(table.type());
    for (Row row : table.rows) {
      List<Method> own = Getters.path(table.type(), row);
      Row theirs = base.find(row.name(), row.variant).orElse(null);
      List<Method> inherited = theirs == null ? List.of() : Getters.path(base.type(), theirs);
      // A row that only the base declared stays inherited, even if the base has lost it.
      if (theirs == null ? isOwn(own) : (isAddedLater(inherited) && !own.equals(inherited))) {
        derivation.adds(row.name());
      } else if (RuleTexts.isDropped(row) && mayDrop()) {
        derivation.drops(row.name());
      } else if (theirs != null && !own.equals(inherited)) {
        derivation.changes(row.name());
      }
    }
    for (Row row : base.rows) {
      if (table.find(row.name(), row.variant).isEmpty() && isInGroupLeftOut(row)) {
        derivation.drops(row.name());
      }
    }
    base.variants().stream().filter(this::mentions).forEach(derivation::drops);
    if (mentions("Ldev/dcigen/annotations/Define;")) {
      derivation.redefines(
          base.definitions.keySet().stream().filter(this::mentions).toArray(String[]::new));
    }
    return derivation;
  }

  // Otherwise it was the base that dropped the row, and the base may take that back.
  private boolean mayDrop() {
    return classFiles.isEmpty() || mentions(DROP);
  }

  private boolean isOwn(List<Method> path) {
    return path.stream().anyMatch(step -> !step.getDeclaringClass().isAssignableFrom(base.type()));
  }

  private static boolean isAddedLater(List<Method> path) {
    return path.stream().anyMatch(Method::isDefault);
  }

  private boolean isInGroupLeftOut(Row row) {
    List<Method> path = Getters.path(base.type(), row);
    if (path.size() < 2) {
      return false;
    }
    boolean hasOtherType = !Getters.path(table.type(), row).contains(path.get(0));
    String group = row.name().substring(0, row.name().lastIndexOf('.') + 1);
    List<Row> siblings =
        table.rows.stream().filter(other -> other.name().startsWith(group)).toList();
    return (hasOtherType && !isAddedLater(path))
        || (!siblings.isEmpty() && siblings.stream().allMatch(RuleTexts::isDropped) && mayDrop());
  }

  private void readClassFiles(Class<?> type) {
    if (type.isAssignableFrom(base.type()) || !read.add(type)) {
      return;
    }
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (in == null) {
        throw new IOException("there is no class file");
      }
      classFiles.append(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      Warnings.log("cannot tell what " + type.getName() + " drops or redefines: " + e.getMessage());
    }
    Stream.of(type.getInterfaces()).forEach(this::readClassFiles);
    Stream.of(type.getDeclaredClasses())
        .filter(type::isAssignableFrom)
        .forEach(this::readClassFiles);
  }

  /** Whether a class file has this text as a constant (JVM specification, 4.4.7). */
  private boolean mentions(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    String header =
        new String(new char[] {1, (char) (bytes.length >> 8), (char) (bytes.length & 0xff)});
    return classFiles.indexOf(header + new String(bytes, StandardCharsets.ISO_8859_1)) >= 0;
  }
}
