package dev.dcigen.processor.growth;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.CodecFamily;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Reason;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A vendor's table that reads another message and sends rows out of turn, in later libraries. */
class GrownReportTest {
  private static final String LIBRARY =
      """
      public final class Lib {
        @Config public interface Keys { boolean other(); }
        @FieldTable(name = "head") public interface Head { @Field(bits = 2) int rank(); }
        @Fragment public interface Word { @Field(width = "n") int x(); @Field(bits = 1) int y(); }
        @FieldTable(name = "tail", config = Keys.class, input = Head.class)
        @SendOrder({"a.y", "a"})
        public interface Tail {
          @Field(bits = 1) @Repeat(count = "2", passes = 2, restAfter = "first") int level(int i);
          @Field(bits = 1) int first();
          @Field(bits = 1) int second();
          @Group(with = "n = input.rank + 1") Word a();
        }
      }""";

  @TempDir static Path folder;
  private static Jars jars;
  private static Path vendor;

  @BeforeAll
  static void compileTheVendor() {
    jars = new Jars(folder);
    vendor =
        jars.compile(
            List.of(jars.compile(List.of(), LIBRARY)),
            "@FieldTable public interface Own extends Lib.Tail {}");
  }

  private static Jars.Program later(String old, String replacement) {
    assertThat(LIBRARY).contains(old);
    return Jars.run(vendor, jars.compile(List.of(), LIBRARY.replace(old, replacement)));
  }

  private static Codec<?> bind(Jars.Program program, boolean other) {
    CodecFamily<Object, ?> family = program.family("Own", Map.of("other", other));
    return family.codec(Jars.message(program.bind("LibHead", Map.of()), Map.of("rank", 2)));
  }

  @Test
  void anotherWordingChangesNothingAndANewRequirementHolds() throws IOException {
    String required = "@Require(that = \"!other\", otherwise = \"not for others\") @SendOrder";
    Path library =
        jars.compile(
            List.of(),
            LIBRARY.replace("input.rank + 1", "1 + input.rank").replace("@SendOrder", required));
    try (Jars.Program program = Jars.run(vendor, library)) {
      assertThat(bind(program, false).size()).isEqualTo(8);
      assertThat(assertThrows(ConfigException.class, () -> bind(program, true)))
          .hasMessageThat()
          .isEqualTo(
              "tail: p.Own derives from p.Lib$Tail, which refuses this configuration: not for others");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          input.rank + 1    | input.rank + 2     | a.x had 3 bits and now has 4
          restAfter = "first" | restAfter = "second" | second now comes before level[1]
          {"a.y", "a"}      | {"a", "a.y"}       | a.x now comes before a.y
          """)
  void otherBitsAreRefusedByRow(String old, String replacement, String change) throws IOException {
    try (Jars.Program program = later(old, replacement)) {
      ConfigException refusal = assertThrows(ConfigException.class, () -> bind(program, false));

      assertThat(refusal.reason()).isEqualTo(Reason.STALE_CODE);
      assertThat(refusal).hasMessageThat().contains(change);
    }
  }
}
