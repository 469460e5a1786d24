package dev.dcigen.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiField;
import japicmp.model.JApiParameter;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javassist.CtField;
import javassist.CtMember;

/** The changes between two jars that can stop a user's code from linking, compiling or working. */
final class ApiBreaks {
  /** What japicmp judges by the declaration alone, and {@link Contracts} with what is inherited. */
  private static final Set<JApiCompatibilityChangeType> LEFT_TO_CONTRACTS =
      Set.of(
          JApiCompatibilityChangeType.METHOD_REMOVED,
          JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_SUPERCLASS,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT);

  private final Set<String> found = new TreeSet<>();

  private ApiBreaks() {}

  /** A jar, and the class path that has the types which it names. */
  record Library(Path jar, List<Path> classPath) {
    static Library of(Build build, String module) {
      return new Library(build.jar(module), build.classPath());
    }

    URLClassLoader loader() throws IOException {
      List<URL> urls = new ArrayList<>(List.of(jar.toUri().toURL()));
      for (Path entry : classPath) {
        urls.add(entry.toUri().toURL());
      }
      return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    Set<String> exports() {
      return ModuleFinder.of(jar).findAll().stream()
          .flatMap(module -> module.descriptor().exports().stream())
          .filter(export -> !export.isQualified())
          .map(ModuleDescriptor.Exports::source)
          .collect(Collectors.toSet());
    }
  }

  /** Of the internal packages, only the classes {@code usedByGeneratedCode} count. */
  static Set<String> between(Library before, Library after, Set<String> usedByGeneratedCode)
      throws IOException, ClassNotFoundException {
    ApiBreaks breaks = new ApiBreaks();
    Set<String> apiPackages = new TreeSet<>();
    try (URLClassLoader oldTypes = before.loader();
        URLClassLoader newTypes = after.loader()) {
      for (JApiClass type : compare(before, after)) {
        String name = type.getFullyQualifiedName();
        if (type.getOldClass().isEmpty() || !isApi(oldTypes.loadClass(name), usedByGeneratedCode)) {
          continue;
        }
        apiPackages.add(oldTypes.loadClass(name).getPackageName());
        breaks.add(name, type);
        if (type.getNewClass().isPresent()) {
          breaks.addMembers(name, type);
          Contracts.breaks(oldTypes.loadClass(name), newTypes.loadClass(name))
              .forEach(change -> breaks.found.add(name + ": " + change));
        }
      }
    }
    Set<String> exports = after.exports();
    before.exports().stream()
        .filter(name -> apiPackages.contains(name) && !exports.contains(name))
        .forEach(name -> breaks.found.add(name + ": is not exported"));
    return breaks.found;
  }

  private static boolean isApi(Class<?> type, Set<String> usedByGeneratedCode) {
    if ((type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0) {
      return false;
    }
    if (type.getEnclosingClass() != null) {
      return isApi(type.getEnclosingClass(), usedByGeneratedCode);
    }
    return !type.getName().contains(".internal.") || usedByGeneratedCode.contains(type.getName());
  }

  private static List<JApiClass> compare(Library before, Library after) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(before.classPath().stream().map(Path::toString).toList());
    options.setNewClassPath(after.classPath().stream().map(Path::toString).toList());
    List<JApiClass> types =
        new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(before.jar().toFile(), "before"),
                new JApiCmpArchive(after.jar().toFile(), "after"));
    return types.stream()
        .filter(type -> !type.getFullyQualifiedName().equals("module-info"))
        .toList();
  }

  private void addMembers(String name, JApiClass type) {
    add(name, type.getSuperclass());
    type.getInterfaces().forEach(parent -> add(name, parent));
    type.getConstructors().stream()
        .filter(
            constructor -> constructor.getOldConstructor().filter(ApiBreaks::isVisible).isPresent())
        .forEach(constructor -> add(name + parameters(constructor), constructor));
    type.getMethods()
        .forEach(method -> add(name + "." + method.getName() + parameters(method), method));
    for (JApiField field : type.getFields()) {
      if (field.getOldFieldOptional().filter(ApiBreaks::isVisible).isPresent()) {
        add(name + "." + field.getName(), field);
      }
      // The compiler has copied a constant's value into the user's classes.
      Optional<Object> constant =
          field.getOldFieldOptional().filter(ApiBreaks::isVisible).map(CtField::getConstantValue);
      if (constant.isPresent()
          && !constant.equals(field.getNewFieldOptional().map(CtField::getConstantValue))) {
        found.add(name + "." + field.getName() + ": is not the constant " + constant.get());
      }
    }
  }

  private static boolean isVisible(CtMember member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private static String parameters(JApiBehavior method) {
    return method.getParameters().stream()
        .map(JApiParameter::getType)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private void add(String name, JApiCompatibility element) {
    for (JApiCompatibilityChange change : element.getCompatibilityChanges()) {
      boolean compatible = change.isBinaryCompatible() && change.isSourceCompatible();
      // Another type argument links, but the cast of an element then fails.
      boolean breaks =
          !compatible || change.getType() == JApiCompatibilityChangeType.FIELD_GENERICS_CHANGED;
      if (breaks && !LEFT_TO_CONTRACTS.contains(change.getType())) {
        found.add(name + ": " + change.getType());
      }
    }
  }
}
