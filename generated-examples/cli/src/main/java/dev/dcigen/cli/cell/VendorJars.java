package dev.dcigen.cli.cell;

import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Table;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The tables and configurations that were generated into users' jars. */
final class VendorJars {
  static final VendorJars NONE = new VendorJars(List.of(), List.of(), Codec.class.getClassLoader());

  /** The tables of each jar in turn. One that derives from another comes after it. */
  final List<Table<?>> tables;

  private final List<String> configClasses;
  private final ClassLoader loader;

  private VendorJars(List<Table<?>> tables, List<String> configClasses, ClassLoader loader) {
    this.tables = tables;
    this.configClasses = configClasses;
    this.loader = loader;
  }

  static VendorJars open(List<String> jars) {
    LibraryLog.silence();
    List<String> configClasses = new ArrayList<>();
    List<Set<String>> classes = new ArrayList<>();
    List<URL> urls = new ArrayList<>();
    for (String jar : jars) {
      File file = new File(jar);
      if (!file.isFile()) {
        throw new DciException("cannot read " + jar + ": there is no such file");
      }
      try (ZipFile zip = new ZipFile(file)) {
        classes.add(classes(zip, name -> name.endsWith("Codec")));
        configClasses.addAll(classes(zip, name -> name.startsWith("Immutable")));
        urls.add(file.toURI().toURL());
      } catch (IOException e) {
        throw new DciException("cannot read " + jar + " as a jar: " + e.getMessage());
      }
    }
    // Stays open, since a table loads its codec's classes when it is bound.
    ClassLoader loader = new URLClassLoader(urls.toArray(new URL[0]), Codec.class.getClassLoader());
    List<Table<?>> tables = new ArrayList<>();
    for (int i = 0; i < jars.size(); i++) {
      for (String name : classes.get(i)) {
        tableOf(jars.get(i), name, loader).ifPresent(table -> add(table, tables));
      }
    }
    if (tables.isEmpty()) {
      throw new DciException(
          "there is no generated table in "
              + String.join(", ", jars)
              + "; check that the annotation processor ran in its build");
    }
    return new VendorJars(tables, configClasses, loader);
  }

  /** Every configuration, with those that no table names. */
  List<ConfigSchema<?>> schemas() {
    List<ConfigSchema<?>> schemas = new ArrayList<>();
    for (String name : configClasses) {
      try {
        Method schema = Class.forName(name, false, loader).getDeclaredMethod("schema");
        if (Modifier.isStatic(schema.getModifiers())
            && ConfigSchema.class.isAssignableFrom(schema.getReturnType())) {
          schema.setAccessible(true);
          schemas.add((ConfigSchema<?>) schema.invoke(null));
        }
      } catch (ReflectiveOperationException | LinkageError e) {
        // No table needs it, and other libraries have classes of such names too.
      }
    }
    return schemas;
  }

  private static void add(Table<?> table, List<Table<?>> tables) {
    int place = 0;
    while (place < tables.size() && !table.type().isAssignableFrom(tables.get(place).type())) {
      place++;
    }
    if (!tables.contains(table)) {
      tables.add(place, table);
    }
  }

  private static Set<String> classes(ZipFile zip, Predicate<String> simpleName) {
    Set<String> names = new TreeSet<>();
    for (ZipEntry entry : zip.stream().toList()) {
      String name = entry.getName();
      if (name.endsWith(".class")
          && !name.startsWith("META-INF/")
          && simpleName.test(name.substring(name.lastIndexOf('/') + 1, name.lastIndexOf('.')))) {
        names.add(name.substring(0, name.length() - ".class".length()).replace('/', '.'));
      }
    }
    return names;
  }

  private static Optional<Table<?>> tableOf(String jar, String name, ClassLoader loader) {
    try {
      Class<?> type = Class.forName(name, false, loader);
      // A jar may bundle the standard formats, which this command has already.
      if (!Codec.class.isAssignableFrom(type) || !loader.equals(type.getClassLoader())) {
        return Optional.empty();
      }
      Method table = type.getDeclaredMethod("table");
      if (!Modifier.isPublic(table.getModifiers()) || !Modifier.isStatic(table.getModifiers())) {
        return Optional.empty();
      }
      table.setAccessible(true); // The class has the visibility of its table.
      return Optional.of((Table<?>) table.invoke(null));
    } catch (NoSuchMethodException e) {
      return Optional.empty(); // A pinned codec.
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new DciException(
          "cannot load "
              + name
              + " from "
              + jar
              + " ("
              + (e instanceof InvocationTargetException ? e.getCause() : e)
              + "); add the jars that it needs with --with, or build it against this release");
    }
  }
}
