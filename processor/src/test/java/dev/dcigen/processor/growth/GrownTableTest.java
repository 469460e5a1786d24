package dev.dcigen.processor.growth;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A vendor's jar, compiled once, beside each kind of later library. */
class GrownTableTest {
  private static final String CONFIG =
      """
      @Config public interface Cell {
        @Key(min = 1, max = 4, orElse = "2") int n();
        boolean wide();
        @Formula("n + 1") int more();
      }
      """;
  private static final String TABLE =
      """
      @DciFormat(name = "grant", config = Cell.class, monitoredWhen = "n == 2")
      @Define(name = "rvBits", value = "n")
      @Define(name = "gapBits", value = "1")
      public interface Grant {
        @Constant(bits = 1, value = 1) int flag();
        @Field(bits = 2) int kind();
        @Field(bits = 3) int mcs();
        @Field(width = "rvBits") int rv();
        /*new*/
        @Field(bits = 1, when = "kind == 1") int hop();
        @Field(width = "more") int tpc();
        @Field(width = "gapBits") int gap();
        @Field(bits = 2) int old();
        @Group Block tb();
        @Reserved(bits = 4) int reserved();

        @Fragment interface Block { @Field(bits = 1) int ndi(); /*block*/ }
      }
      """;
  private static final String[] VENDOR = {
    """
    @DciFormat @Drop("old") @Define(name = "gapBits", value = "2")
    public interface Acme extends Grant { @Field(bits = 1) @TakenFrom("reserved") int sleep(); }
    """,
    "@Pinned(table = Acme.class, size = 19, config = \"n=2\") public interface AcmePin {}",
    "@Pinned(table = Grant.class, size = 20, config = \"n=2\") public interface GrantPin {}"
  };
  private static final Map<String, Object> FIELDS =
      Map.of("kind", 1, "mcs", 5, "rv", 2, "hop", 1, "sleep", 1);
  // flag, kind, mcs, rv, hop, tpc, gap, tb.ndi, sleep, reserved
  private static final String BITS =
      "1" + "01" + "101" + "10" + "1" + "000" + "00" + "0" + "1" + "000";
  private static final String ABSENT = "@Field(bits = 1, when = \"wide\") ";

  @TempDir static Path folder;
  private static Jars jars;
  private static Path recorded;
  private static Path unrecorded;

  @BeforeAll
  static void compileTheVendor() {
    jars = new Jars(folder);
    List<Path> first = List.of(jars.compile(List.of(), CONFIG, TABLE));
    recorded = jars.compile(first, VENDOR);
    unrecorded = jars.compileWithoutRecords(first, VENDOR);
  }

  private static Path later(String... edits) {
    String config = CONFIG;
    String table = TABLE;
    for (int k = 0; k < edits.length; k += 2) {
      assertThat(config + table).contains(edits[k]);
      config = config.replace(edits[k], edits[k + 1]);
      table = table.replace(edits[k], edits[k + 1]);
    }
    return jars.compile(List.of(), config, table);
  }

  private static void assertSameBits(Jars.Program program) {
    for (Codec<?> codec : List.of(program.bind("Acme", Map.of()), program.pin("AcmePin"))) {
      assertThat(Jars.message(codec, FIELDS).toBits().toString()).isEqualTo(BITS);
    }
  }

  private static void assertRefused(Executable action, String row) {
    ConfigException refusal = assertThrows(ConfigException.class, action);
    assertThat(refusal.reason()).isEqualTo(Reason.STALE_CODE);
    assertThat(refusal)
        .hasMessageThat()
        .containsMatch("p\\.(Acme|Grant).*[ .]" + row + "[ ,].*compile");
  }

  @ParameterizedTest
  @ValueSource(strings = {"int extra();", "default int extra() { return 0; }"})
  void aNewRowChangesNothingUntilItIsPresent(String method) throws IOException {
    Path later = later("/*new*/", ABSENT + method);
    for (Path vendor :
        method.startsWith("default") ? List.of(recorded, unrecorded) : List.of(recorded)) {
      try (Jars.Program program = Jars.run(vendor, later)) {
        assertSameBits(program);
        for (Codec<?> codec :
            List.of(
                program.bind("Acme", Map.of()), program.pin("AcmePin"), program.pin("GrantPin"))) {
          Message message = Jars.message(codec, Map.of());
          assertThat(program.get("Grant", "extra", message)).isEqualTo(0);
          assertThat(
                  program.get(
                      "Grant", "extra", codec.reader().read(message.toBytes(), 0, codec.size())))
              .isEqualTo(0);
          assertThat(message.has("extra")).isFalse();
        }
        assertRefused(() -> program.bind("Acme", Map.of("wide", true)), "extra");
      }
    }
  }

  @Test
  void aNewGroupAndANewRowOfAGroupReadAsZero() throws IOException {
    Path later =
        later(
            "/*new*/",
            "@Group(when = \"wide\") default Block tb2() { return Absent.value(Block.class); }",
            "/*block*/",
            ABSENT + "int extra();");
    try (Jars.Program program = Jars.run(recorded, later)) {
      assertSameBits(program);
      Message message = Jars.message(program.bind("Acme", Map.of()), FIELDS);
      assertThat(program.get("Grant$Block", "extra", program.get("Grant", "tb", message)))
          .isEqualTo(0);
      assertThat(program.get("Grant$Block", "ndi", program.get("Grant", "tb2", message)))
          .isEqualTo(0);
    }
  }

  static Stream<Arguments> changes() {
    return Stream.of(
        change("extra", "/*new*/", "@Field(bits = 1) int extra();"),
        change("extra", "/*new*/", "@Field(bits = 1, when = \"mcs == 7\") int extra();"),
        change("tb.extra", "/*block*/", "@Field(bits = 1) int extra();"),
        change("mcs", "bits = 3", "bits = 4", "@Reserved(bits = 4)", "@Reserved(bits = 3)"),
        change("rv", "@Field(bits = 3) int mcs();", "", "/*new*/", "@Field(bits = 3) int mcs();"),
        change("mcs", "@Field(bits = 3) int mcs();", ""),
        change("flag", "value = 1)", "value = 0)"),
        change("hop", "kind == 1", "kind == 2"),
        change("rv", "value = \"n\"", "value = \"n + 1\""),
        change("reserved", "@Reserved(bits = 4)", "@Reserved(bits = 5)"));
  }

  private static Arguments change(String row, String... edits) {
    return Arguments.of(row, edits);
  }

  @ParameterizedTest
  @MethodSource("changes")
  void otherBitsAreRefusedByRow(String row, String[] edits) throws IOException {
    Path later = later(edits);
    for (Path vendor : List.of(recorded, unrecorded)) {
      try (Jars.Program program = Jars.run(vendor, later)) {
        assertRefused(() -> program.bind("Acme", Map.of()), row);
        assertRefused(() -> program.pin("AcmePin"), row);
        assertThat(assertThrows(ConfigException.class, () -> program.pin("GrantPin")).reason())
            .isEqualTo(Reason.STALE_CODE);
      }
    }
  }

  @Test
  void aChangedFormulaGivesTheNewBitsWhereTheCodecHasRoomForThem() throws IOException {
    try (Jars.Program program = Jars.run(recorded, later("n + 1", "n * 2"))) {
      assertThat(program.bind("Acme", Map.of()).size()).isEqualTo(BITS.length() + 1);
      assertRefused(() -> program.bind("Acme", Map.of("n", 4)), "tpc");
      assertRefused(() -> program.pin("AcmePin"), "tpc");
    }
  }

  @Test
  void whatTheVendorReplacedOrNoBitDependsOnMayChange() throws IOException {
    Path later =
        later(
            "value = \"1\"",
            "value = \"3\"",
            "bits = 2) int old",
            "bits = 5) int old",
            "kind == 1",
            "1 == kind");
    for (Path vendor : List.of(recorded, unrecorded)) {
      try (Jars.Program program = Jars.run(vendor, later)) {
        assertSameBits(program);
      }
    }
  }

  @Test
  void aBaseThatRecordedNothingIsComparedToo() throws IOException {
    Path base = jars.compileWithoutRecords(List.of(), CONFIG, TABLE);
    Path changed =
        jars.compileWithoutRecords(List.of(), CONFIG, TABLE.replace("bits = 3", "bits = 2"));
    for (Path vendor : List.of(recorded, unrecorded)) {
      try (Jars.Program same = Jars.run(vendor, base);
          Jars.Program stale = Jars.run(vendor, changed)) {
        assertSameBits(same);
        assertRefused(() -> stale.bind("Acme", Map.of()), "mcs");
      }
    }
  }

  @Test
  void anInheritedMonitoringConditionIsTheLaterOne() throws IOException {
    try (Jars.Program program = Jars.run(recorded, later("n == 2", "n == 3"))) {
      Table<?> table = program.table("Acme");
      assertThat(table.isMonitored(table.schema().bind(Map.of("n", 3)))).isTrue();
      assertThat(table.isMonitored(table.schema().bind(Map.of("n", 2)))).isFalse();
    }
  }

  @Test
  void aNewRowWithTheNameOfTheVendorsWorksAsCompiledAndIsNamed() throws IOException {
    Path later = later("/*new*/", ABSENT + "default int sleep() { return 0; }");
    for (Path vendor : List.of(recorded, unrecorded)) {
      try (Jars.Program program = Jars.run(vendor, later)) {
        assertSameBits(program);
        assertThat(program.table("Acme").warnings().toString())
            .containsMatch("gained Grant.sleep.*rename Acme.sleep");
        assertRefused(() -> program.bind("Acme", Map.of("wide", true)), "sleep");
      }
    }
    assertThat(Compiled.javac(List.of(later)).compile(Jars.sources(VENDOR[0])).errors().toString())
        .contains(
            "Acme.sleep has the name of Grant.sleep, which a later release added; rename yours");
  }

  @Test
  void aTableIsRefusedWhenItsBasesBaseHasChanged() throws IOException {
    Path first = later();
    Path lab =
        jars.compile(
            List.of(recorded, first),
            "@DciFormat public interface Lab extends Acme { @Field(bits = 1) int probe(); }");
    try (Jars.Program program =
        Jars.run(lab, recorded, later("/*new*/", ABSENT + "int extra();"))) {
      Message message = Jars.message(program.bind("Lab", Map.of()), FIELDS);
      assertThat(message.toBits().toString()).isEqualTo(BITS + "0");
      assertThat(program.get("Grant", "extra", message)).isEqualTo(0);
      assertRefused(() -> program.bind("Lab", Map.of("wide", true)), "extra");
    }
  }
}
