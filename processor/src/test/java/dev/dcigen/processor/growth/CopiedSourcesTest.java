package dev.dcigen.processor.growth;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Constants and fragments whose files were compiled again without the tables that use them. */
class CopiedSourcesTest {
  private static final String WIDTHS = "public class Widths { public static final int MCS = %d; }";
  private static final String BLOCK =
      "@Fragment public interface Block { @Field(bits = 2) int a(); @Field(bits = 1) int b(); /*new*/ }";

  private Jars jars;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    jars = new Jars(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@FieldTable(name = \"t\") public interface T { @Field(bits = Widths.MCS) int mcs(); }",
        "@FieldTable(name = \"t\") public interface T { int W = Widths.MCS; @Field(width = \"\" + W) int mcs(); }",
        "@FieldTable(name = \"t\") public interface T extends F {} @Fragment interface F { @Field(bits = p.Widths.MCS) int mcs(); }",
        "@FieldTable(name = \"t\", config = T.K.class) public interface T { @Field(width = \"n\") int mcs();"
            + " @Config interface K { @Key(max = 9, orElse = \"\" + Widths.MCS) int n(); } }",
      })
  void aChangedJavaConstantIsRefused(String table) throws IOException {
    Path all = jars.compile(List.of(), WIDTHS.formatted(6), table);
    try (Jars.Program same = Jars.run(all);
        Jars.Program stale = Jars.run(jars.compile(List.of(), WIDTHS.formatted(7)), all)) {
      assertThat(same.bind("T", Map.of()).size()).isEqualTo(6);
      assertThat(assertThrows(ConfigException.class, () -> stale.bind("T", Map.of())))
          .hasMessageThat()
          .endsWith("was generated when p.Widths.MCS was 6, and it is now 7; compile it again");
    }
  }

  @Test
  void aPinIsRefusedForAChangedJavaConstant() throws IOException {
    Path all =
        jars.compile(
            List.of(),
            WIDTHS.formatted(6),
            "@FieldTable(name = \"t\") public interface T { @Field(bits = 2) int a(); }",
            "@Pinned(table = T.class, size = Widths.MCS) public interface Pin {}");
    try (Jars.Program stale = Jars.run(jars.compile(List.of(), WIDTHS.formatted(7)), all)) {
      assertThat(assertThrows(ConfigException.class, () -> stale.pin("Pin")))
          .hasMessageThat()
          .contains("p.Widths.MCS was 6");
    }
  }

  private Jars.Program withLaterFragment(String old, String edit) {
    Path table =
        jars.compile(
            List.of(jars.compile(List.of(), BLOCK)),
            "@FieldTable(name = \"t\") public interface T { @Group Block tb(); }");
    return Jars.run(table, jars.compile(List.of(), BLOCK.replace(old, edit)));
  }

  @ParameterizedTest
  @CsvSource({
    "bits = 2, bits = 3, a has another rule or place",
    "/*new*/, @Field(bits = 1) int c();, 'c is new, and present'"
  })
  void aChangedFragmentIsRefused(String old, String edit, String cause) throws IOException {
    try (Jars.Program program = withLaterFragment(old, edit)) {
      assertThat(assertThrows(ConfigException.class, () -> program.bind("T", Map.of())))
          .hasMessageThat()
          .contains(cause);
    }
  }

  @Test
  void aFragmentsNewConditionalRowReadsAsZeroWithAWarning() throws IOException {
    try (Jars.Program program =
        withLaterFragment("/*new*/", "@Field(bits = 1, when = \"false\") int c();")) {
      Message message = Jars.message(program.bind("T", Map.of()), Map.of("tb.a", 2));
      assertThat(message.toBits().toString()).isEqualTo("100");
      assertThat(program.get("Block", "c", program.get("T", "tb", message))).isEqualTo(0);
      assertThat(program.table("T").warnings().toString()).contains("c is new");
    }
  }

  private Jars.Program withLaterEmbeddedTable(String old, String edit) {
    String block = BLOCK.replace("@Fragment", "@FieldTable(name = \"block\")");
    Path table =
        jars.compile(
            List.of(jars.compile(List.of(), block)),
            """
            @FieldTable(name = "t") public interface T {
              @Field(bits = 1) int tag();
              @Variant interface Plain extends T, Block {}
              @Variant(field = "tag", value = 1) interface Empty extends T {}
            }""",
            "@FieldTable(name = \"u\") public interface U { @Group Block tb(); }");
    return Jars.run(table, jars.compile(List.of(), block.replace(old, edit)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"T", "U"})
  void aChangedEmbeddedTableIsRefused(String table) throws IOException {
    try (Jars.Program program = withLaterEmbeddedTable("bits = 2", "bits = 3")) {
      assertThat(assertThrows(ConfigException.class, () -> program.bind(table, Map.of())))
          .hasMessageThat()
          .contains("a has another rule or place");
    }
  }

  @Test
  void anEmbeddedTableMayChangeItsName() throws IOException {
    try (Jars.Program program = withLaterEmbeddedTable("\"block\"", "\"other\"")) {
      assertThat(program.bind("T", Map.of()).size()).isEqualTo(4);
    }
  }
}
