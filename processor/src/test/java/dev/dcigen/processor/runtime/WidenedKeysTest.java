package dev.dcigen.processor.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigKey;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.MessageReader;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A derived configuration that gives an inherited key more values. */
final class WidenedKeysTest {
  private static Compiled compiled;

  @BeforeAll
  static void compile() {
    compiled =
        Compiled.of(
            List.of(
                Compiled.source(
                    "Part",
                    """
                    @Config public interface Part {
                      /** The layers. */
                      @Key(min = 1, max = 4, orElse = "2", rrc = "maxRank") int rank();
                      @Key(values = {1, 2}, maxSize = 2) List<Integer> ports();
                    }"""),
                Compiled.source(
                    "WidePart",
                    """
                    @Config public interface WidePart extends Part {
                      @Override @Key(max = 12) int rank();
                      @Override @Key(values = {1, 2, 8}, maxSize = 3) List<Integer> ports();
                    }"""),
                Compiled.source(
                    "Link",
                    """
                    @Config public interface Link {
                      Part part();
                      @Formula("of.rank + size(of.ports)") int bits(Part of);
                    }"""),
                Compiled.source(
                    "WideLink",
                    "@Config public interface WideLink extends Link { @Override WidePart part(); }"),
                Compiled.source(
                    "Grant",
                    """
                    @FieldTable(name = "grant", config = Link.class) public interface Grant {
                      @Field(width = "bits(part)") int layers();
                      @Field(bits = 2) int rest();
                    }"""),
                Compiled.source(
                    "WideGrant",
                    "@FieldTable(config = WideLink.class) public interface WideGrant extends Grant {}"),
                Compiled.source(
                    "Lab",
                    """
                    @Pinned(table = WideGrant.class, size = 17, config = {"part.rank=12", "part.ports=8,8,1"})
                    public interface Lab {}""")));
  }

  private static ConfigSchema<?> schema(String config) {
    return (ConfigSchema<?>) compiled.call(compiled.type("Immutable" + config), "schema");
  }

  private static Codec<?> bind(String table, Map<String, ?> keys) {
    return (Codec<?>)
        compiled.call(compiled.type(table + "Codec"), "of", schema("WideLink").bind(keys));
  }

  @Test
  void theKeyKeepsItsPlaceAndWhatItLeavesOut() {
    ConfigKey rank = schema("WidePart").keys().get(0);

    assertThat(List.of(rank.range(), rank.defaultValue(), rank.rrc(), rank.description()))
        .containsExactly("1 to 12", "2", "maxRank", "The layers.")
        .inOrder();
  }

  @Test
  void aFragmentsKeyThatIsDeclaredAgainWithoutAnnotationOnlyMoves() {
    Compiled placed =
        Compiled.of(
            List.of(
                Compiled.source(
                    "Band",
                    "@Fragment public interface Band { @Key(max = 7) int n(); boolean on(); }"),
                Compiled.source(
                    "Site",
                    "@Config public interface Site extends Band { boolean a(); @Override int n(); boolean z(); }"),
                Compiled.source("Mast", "@Config public interface Mast extends Site {}")));
    List<ConfigKey> keys =
        ((ConfigSchema<?>) placed.call(placed.type("ImmutableMast"), "schema")).keys();

    assertThat(keys.stream().map(ConfigKey::name)).containsExactly("on", "a", "n", "z").inOrder();
    assertThat(keys.get(2).range()).isEqualTo("0 to 7");
  }

  @Test
  void theEntriesOfAListWidenOnlyWhatMayReadThem() {
    Compiled mixed =
        Compiled.of(
            List.of(
                Compiled.source(
                    "Part", "@Config public interface Part { @Key(min = 1, max = 4) int rank(); }"),
                Compiled.source(
                    "Entry",
                    "@Config public interface Entry extends Part { @Override @Key(min = 0) int rank(); }"),
                Compiled.source(
                    "Link",
                    """
                    @Config public interface Link {
                      Part part();
                      @Key(maxSize = 2) List<Entry> entries();
                      @Formula("of.rank") int bits(Part of);
                    }"""),
                Compiled.source(
                    "Grant",
                    """
                    @FieldTable(name = "grant", config = Link.class) public interface Grant {
                      @Field(width = "part.rank") int own();
                      @Field(width = "bits(entries[0])") int listed();
                    }""")));

    List<String> methods =
        Stream.of(mixed.type("GrantMessage").getMethods()).map(method -> method.getName()).toList();
    assertThat(methods).contains("hasListed");
    assertThat(methods).doesNotContain("hasOwn");
  }

  @Test
  void theBaseKeepsItsRange() {
    assertThat(assertThrows(ConfigException.class, () -> schema("Part").bind(Map.of("rank", 5))))
        .hasMessageThat()
        .isEqualTo("rank is 5, but must be 1 to 4");
  }

  @Test
  void aDerivedTableHasRoomForTheNewValuesThroughAFormulaOfTheBase() {
    Codec<?> bound = bind("WideGrant", Map.of("part.rank", 12, "part.ports", "8,8,1"));

    for (Codec<?> codec : List.of(bound, compiled.pinned("Lab"))) {
      MessageReader reader = codec.reader().read(new byte[] {-128, 3, 0}, 0, 17);
      assertThat(compiled.call(reader, "layers")).isEqualTo(0b100000000000001);
      assertThat(compiled.call(reader, "rest")).isEqualTo(2);
    }
  }

  @Test
  void theBaseTableTakesTheWidthsThatItWasGeneratedFor() {
    assertThat(bind("Grant", Map.of("part.rank", 6)).size()).isEqualTo(8);
    assertThat(assertThrows(ConfigException.class, () -> bind("Grant", Map.of("part.rank", 7))))
        .hasMessageThat()
        .contains("where your configuration widens a key, derive a table that names it");
  }
}
