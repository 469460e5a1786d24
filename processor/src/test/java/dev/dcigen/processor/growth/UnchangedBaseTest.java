package dev.dcigen.processor.growth;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.runtime.Codec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A derived table that recorded nothing of its base is not refused for its own changes. */
class UnchangedBaseTest {
  private static final String BASE =
      """
      @DciFormat(name = "grant") public interface Grant {
        @Field(bits = 5) int mcs();
        @Padding BitString padding();
        @Field(bits = 1) @IfRoom boolean carrier();
      }""";

  @TempDir Path folder;

  private String bits(Map<String, ?> fields, String... vendor) throws IOException {
    Jars jars = new Jars(folder);
    Path library = jars.compile(List.of(), BASE);
    try (Jars.Program program =
        Jars.run(library, jars.compileWithoutRecords(List.of(library), vendor))) {
      Codec<?> codec = program.bind("Acme", Map.of());
      return Jars.message(codec, fields).toBits().toString();
    }
  }

  @Test
  void itsOwnRowMayLeaveNoRoomForTheLast() throws IOException {
    assertThat(
            bits(
                Map.of("beam", 3),
                "@DciFormat public interface Acme extends Grant { @Field(bits = 7) int beam(); }"))
        .isEqualTo("00000" + "0000011");
  }

  @Test
  void aFragmentMayChangeARow() throws IOException {
    assertThat(
            bits(
                Map.of("mcs", 33, "carrier", true),
                "@Fragment public interface WideMcs { @Field(bits = 6) int mcs(); }",
                "@DciFormat public interface Acme extends Grant, WideMcs {}"))
        .isEqualTo("100001" + "00000" + "1");
  }
}
