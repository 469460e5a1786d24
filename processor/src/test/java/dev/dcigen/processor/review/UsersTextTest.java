package dev.dcigen.processor.review;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Table;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsersTextTest {
  private static final String TEXT = "*/ <script>\"x\"</script> \\u000a $L %s &lt; @return";

  private static Build build;

  @BeforeAll
  static void compile(@TempDir Path root) throws IOException {
    build = new Build(root);
    build.compile(
        """
        @Config interface Keys { /** Costs $L. */ @Key(max = 3, orElse = "2", rrc = "TEXT") int width(); }"""
            .replace("TEXT", literal(TEXT)),
        """
        /** Shows {@code <script>} for $L and $T. */
        @DciFormat(name = "TEXT", rnti = "TEXT", clause = "TEXT", config = Keys.class)
        public interface Odd {
          /** Has {@literal <b>} and $N. */
          @Require(that = "cost$L != 3", otherwise = "TEXT")
          @Field(width = "width", see = "TEXT") int cost$L();
        }"""
            .replace("TEXT", literal(TEXT)),
        "@Pinned(table = Odd.class, size = 12) interface OddPin {}");
  }

  private static String literal(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.Odd.html", "p.OddPin.html", "index.html"})
  void staysTextInHtml(String name) throws IOException {
    String page = build.page(name);

    assertThat(page).doesNotContain("<script");
    assertThat(Build.visible(page)).contains(TEXT);
    assertThat(Build.visible(page)).contains("Shows <script> for $L and $T.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"OddCodec", "OddPinCodec"})
  void staysTextInJavadoc(String type) throws IOException {
    String comments =
        Pattern.compile("(?s)/\\*\\*.*?\\*/")
            .matcher(build.generated(type))
            .results()
            .map(java.util.regex.MatchResult::group)
            .collect(Collectors.joining());

    assertThat(comments).doesNotContainMatch("<script|\\\\u|<b>");
    assertThat(
            Build.visible(
                comments.replace("&#47;", "/").replace("&#92;", "\\").replace("&#64;", "@")))
        .contains(TEXT);
  }

  @Test
  void staysTextInStringLiterals() throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {build.classes.toUri().toURL()}, getClass().getClassLoader())) {
      Table<?> table = (Table<?>) loader.loadClass("p.OddCodec").getMethod("table").invoke(null);

      assertThat(table.name()).isEqualTo(TEXT);
      assertThat(table.clause()).isEqualTo(TEXT);
      assertThat(table.rntis()).containsExactly(TEXT);
      assertThat(table.rows().get(0).clause()).isEqualTo(TEXT);
      assertThat(table.rows().get(0).description()).isEqualTo("Has <b> and $N.");
      Object config = table.schema().bind(Map.of());
      assertThat(
              assertThrows(
                  DciException.class,
                  () -> table.bind(config).decode(BitString.parse("110000000000"))))
          .hasMessageThat()
          .endsWith(TEXT);
    }
  }
}
