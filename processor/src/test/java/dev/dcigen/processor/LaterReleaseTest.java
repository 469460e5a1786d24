package dev.dcigen.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.ConfigSchema;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaterReleaseTest {
  @Test
  void aCompiledVendorConfigurationGainsTheKeysOfALaterBase(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    Path first = base("", folder.resolve("first.jar"));
    Path later =
        base(
            "@Key(max = 9, orElse = \"7\") int added(); @Formula(\"added + n\") int both();",
            folder.resolve("later.jar"));
    Path vendor =
        Compiled.of(
                Compiled.javac(List.of(first))
                    .compile(
                        Compiled.source(
                            "Vendor",
                            "@Config public interface Vendor extends Base { boolean beams(); }")))
            .jar(folder.resolve("vendor.jar"), name -> true);

    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {vendor.toUri().toURL(), later.toUri().toURL()},
            getClass().getClassLoader())) {
      ConfigSchema<?> schema =
          (ConfigSchema<?>) loader.loadClass("p.ImmutableVendor").getMethod("schema").invoke(null);
      java.lang.reflect.Method both = loader.loadClass("p.Base").getMethod("both");
      assertThat(both.invoke(schema.bind(Map.of("n", 2, "beams", true)))).isEqualTo(9);
      assertThat(both.invoke(schema.bind(Map.of("n", 2, "added", 1)))).isEqualTo(3);
    }
  }

  private static Path base(String more, Path jar) throws IOException {
    return Compiled.of(
            List.of(
                Compiled.source(
                    "Base",
                    "@Config public interface Base { @Key(max = 3) int n(); " + more + " }")))
        .jar(jar, name -> true);
  }
}
