package dev.dcigen.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's jars have the API of each release. */
class ApiTest {
  static Stream<Arguments> modules() {
    return Release.all().stream()
        .flatMap(
            release -> release.modules().stream().map(module -> Arguments.of(release, module)));
  }

  @ParameterizedTest
  @MethodSource("modules")
  void keepsTheApi(Release release, String module) throws Exception {
    Set<String> breaks =
        ApiBreaks.between(
            ApiBreaks.Library.of(release.build(), module),
            ApiBreaks.Library.of(Build.today(), module),
            release.build().importsOfGeneratedCode());

    assertWithMessage("breaks in %s since %s:\n%s", module, release, String.join("\n", breaks))
        .that(breaks.size())
        .isEqualTo(0);
  }

  @Test
  void generatedCodeMakesSomeInternalClassesApi() {
    Set<String> imports = Release.first().build().importsOfGeneratedCode();

    assertThat(imports.stream().filter(name -> name.contains(".internal.")).toList())
        .containsExactly(
            "dev.dcigen.annotations.internal.Declaration",
            "dev.dcigen.runtime.internal.Functions",
            "dev.dcigen.runtime.internal.Words");
  }
}
