package dev.dcigen.processor.testing;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.dcigen.annotations.Field;
import dev.dcigen.processor.DcigenProcessor;
import dev.dcigen.runtime.Codec;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Sources that went through the processor and javac without a warning, and their classes. */
public final class Compiled extends ClassLoader {
  /** Goes before a source of package {@code p}, on its first line. */
  public static final String HEADER =
      "package p; import dev.dcigen.annotations.*; import dev.dcigen.runtime.BitString; import java.util.List; ";

  private final Compilation compilation;
  private final Map<String, Map<String, Method>> methods = new ConcurrentHashMap<>();

  private Compiled(Compilation compilation) {
    super(Compiled.class.getClassLoader());
    this.compilation = compilation;
  }

  /** A strict compiler that sees only what a user's build sees. */
  public static Compiler javac(List<Path> libraries, String... options) {
    List<File> classPath = new ArrayList<>(List.of(home(Field.class), home(Codec.class)));
    libraries.forEach(library -> classPath.add(library.toFile()));
    List<String> all = new ArrayList<>(List.of("-Xlint:all", "-Werror", "-Xmaxerrs", "1000"));
    all.addAll(List.of(options));
    return Compiler.javac()
        .withProcessors(new DcigenProcessor())
        .withClasspath(classPath)
        .withOptions(all);
  }

  /** The same, where a warning neither comes from javac nor ends the compilation. */
  public static Compiler lenientJavac(String... options) {
    List<String> all = new ArrayList<>(List.of("-Xmaxerrs", "1000"));
    all.addAll(List.of(options));
    return javac(List.of()).withOptions(all);
  }

  private static File home(Class<?> type) {
    return new File(
        java.net.URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  /** A file of package {@code p}. */
  public static JavaFileObject source(String name, String text) {
    return JavaFileObjects.forSourceString("p." + name, HEADER + text);
  }

  /** Compiles sources that must have no fault. */
  public static Compiled of(List<JavaFileObject> sources) {
    return of(javac(List.of()).compile(sources));
  }

  /** The outcome of a compilation that must have succeeded. */
  public static Compiled of(Compilation compilation) {
    assertThat(compilation.diagnostics().stream().map(Object::toString).toList()).isEmpty();
    return new Compiled(compilation);
  }

  /** Each generated file of a kind, by its path below the output folder. */
  public Map<String, byte[]> files(JavaFileObject.Kind kind) {
    Map<String, byte[]> files = new TreeMap<>();
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == kind) {
        files.put(file.toUri().getPath().replaceFirst("^/[A-Z_]+/", ""), bytes(file));
      }
    }
    return files;
  }

  /** Writes a jar of the class files whose paths pass a test. */
  public Path jar(Path path, Predicate<String> included) throws IOException {
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(path))) {
      for (Map.Entry<String, byte[]> file : files(JavaFileObject.Kind.CLASS).entrySet()) {
        if (included.test(file.getKey())) {
          jar.putNextEntry(new JarEntry(file.getKey()));
          jar.write(file.getValue());
        }
      }
    }
    return path;
  }

  private static byte[] bytes(JavaFileObject file) {
    try (InputStream in = file.openInputStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes =
        bytes(
            compilation
                .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                .orElseThrow(() -> new ClassNotFoundException(name)));
    return defineClass(name, bytes, 0, bytes.length);
  }

  @Override
  public InputStream getResourceAsStream(String path) {
    return compilation
        .generatedFile(StandardLocation.CLASS_OUTPUT, path)
        .<InputStream>map(file -> new ByteArrayInputStream(bytes(file)))
        .orElseGet(() -> super.getResourceAsStream(path));
  }

  /** A class of package {@code p}. */
  public Class<?> type(String name) {
    try {
      return loadClass("p." + name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  /** The codec of a pin. */
  public Codec<?> pinned(String pin) {
    try {
      java.lang.reflect.Field instance = type(pin + "Codec").getField("INSTANCE");
      instance.setAccessible(true);
      return (Codec<?>) instance.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(pin, e);
    }
  }

  /**
   * Calls a method, which is static where the target is a class. It throws what the method throws.
   */
  public Object call(Object target, String name, Object... arguments) {
    Class<?> type = target instanceof Class<?> given ? given : target.getClass();
    Method method =
        methods
            .computeIfAbsent(type.getName(), unused -> methodsOf(type))
            .get(name + "/" + arguments.length);
    if (method == null) {
      throw new AssertionError(type.getName() + " has no method " + name);
    }
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }

  private static Map<String, Method> methodsOf(Class<?> type) {
    Map<String, Method> found = new HashMap<>();
    for (Method method : type.getMethods()) {
      if (method.trySetAccessible()) {
        found.put(method.getName() + "/" + method.getParameterCount(), method);
      }
    }
    return found;
  }
}
