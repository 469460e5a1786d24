package dev.dcigen.processor.growth;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.JavaFileObjects;
import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.CodecFamily;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/** Compiles libraries and their users apart, and runs them together in other versions. */
final class Jars {
  private static final Pattern TYPE = Pattern.compile("(?:interface|class|enum) (\\w+)");
  private static final Pattern ANCESTRY = Pattern.compile("(?s)// What tells whether.*?\\n  }");

  private final Path folder;
  private int count;

  Jars(Path folder) {
    this.folder = folder;
  }

  /** Each text is a file of the package {@code p}. */
  Path compile(List<Path> libraries, String... texts) {
    return jar(Compiled.of(Compiled.javac(libraries).compile(sources(texts))));
  }

  /** As release 0.1.0 did, which recorded nothing of a table's base. */
  Path compileWithoutRecords(List<Path> libraries, String... texts) {
    List<JavaFileObject> all = new ArrayList<>(sources(texts));
    Compiled.of(Compiled.javac(libraries).compile(all))
        .files(JavaFileObject.Kind.SOURCE)
        .forEach(
            (path, bytes) -> {
              String text =
                  ANCESTRY
                      .matcher(new String(bytes, UTF_8))
                      .replaceAll("}")
                      .replaceAll(", \\w+Declaration\\b", "");
              all.add(
                  JavaFileObjects.forSourceString(
                      path.replace(".java", "").replace('/', '.'), text));
            });
    return jar(Compiled.of(Compiled.javac(libraries, "-proc:none").compile(all)));
  }

  static List<JavaFileObject> sources(String... texts) {
    return Stream.of(texts)
        .map(
            text ->
                Compiled.source(
                    TYPE.matcher(text).results().findFirst().orElseThrow().group(1),
                    "import dev.dcigen.runtime.Absent; " + text))
        .toList();
  }

  private Path jar(Compiled compiled) {
    try {
      return compiled.jar(folder.resolve(count++ + ".jar"), name -> true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Message message(Codec<?> codec, Map<String, ?> fields) {
    MessageBuilder<?> builder = codec.builder();
    fields.forEach(builder::set);
    return builder.build();
  }

  /** The first jar that has a class gives it. */
  static Program run(Path... jars) {
    return new Program(jars);
  }

  static final class Program extends URLClassLoader {
    private Program(Path... jars) {
      super(new URL[0], Jars.class.getClassLoader());
      try {
        for (Path jar : jars) {
          addURL(jar.toUri().toURL());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    Table<?> table(String name) {
      return (Table<?>)
          reflect(() -> loadClass("p." + name + "Codec").getMethod("table").invoke(null));
    }

    Codec<?> bind(String name, Map<String, ?> keys) {
      Table<?> table = table(name);
      return table.bind(table.schema().bind(keys));
    }

    @SuppressWarnings("unchecked")
    CodecFamily<Object, ?> family(String name, Map<String, ?> keys) {
      ConfigSchema<?> schema = table(name).schema();
      return (CodecFamily<Object, ?>)
          reflect(
              () ->
                  loadClass("p." + name + "Codec")
                      .getMethod("of", schema.type())
                      .invoke(null, schema.bind(keys)));
    }

    Codec<?> pin(String name) {
      return (Codec<?>)
          reflect(() -> loadClass("p." + name + "Codec").getField("INSTANCE").get(null));
    }

    /** Calls a getter as a later library would, through its own interface. */
    Object get(String type, String getter, Object target) {
      return reflect(() -> loadClass("p." + type).getMethod(getter).invoke(target));
    }

    private static Object reflect(Callable<Object> call) {
      try {
        return call.call();
      } catch (Exception | ExceptionInInitializerError e) {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
          if (cause instanceof ConfigException refusal) {
            throw refusal;
          }
        }
        throw new AssertionError(e);
      }
    }
  }
}
