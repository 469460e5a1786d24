package dev.dcigen.processor.property;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.processor.property.Interpreter.Piece;
import dev.dcigen.processor.property.Interpreter.Sample;
import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.SlotReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** Random tables against the interpreter. {@code -Dseeds=100} tries more than the first seed. */
final class RandomTablesTest {
  private static final int TABLES = 40;
  private static final int CONFIGURATIONS = 4;
  private static final int MESSAGES = 6;
  private static final List<RandomTables.Shape> SHAPES = List.of(RandomTables.Shape.values());

  private final Set<String> covered = new TreeSet<>();

  /** A table with a configuration and a size, and the name of its pin where it has one. */
  private record Trial(
      TableSpec table, Terms.Configuration config, int size, String pin, boolean derived) {}

  @Test
  void pinnedAndBoundCodecsAgreeWithTheInterpreter() {
    List<String> expected =
        new ArrayList<>(
            List.of(
                "input",
                "slots pinned BitString",
                "slots bound BitString",
                "slots bound two indices",
                "slots pinned two indices",
                "slots bound passes",
                "slots pinned passes",
                "slots bound element without bits",
                "slots pinned element without bits",
                "slots bound position",
                "slots pinned position",
                "slots bound over 64 bits",
                "slots bound over 192 bits",
                "@IfRoom present",
                "@IfRoom absent",
                "@TakenFrom",
                "@After",
                "overridden",
                "overridden in a variant",
                "narrowed group",
                "appended",
                RandomTables.IN_GROUP,
                RandomTables.IN_VARIANT,
                "redefined",
                "slots bound in a group with definitions",
                "slots pinned in a group with definitions",
                "slots bound later pass after another row",
                "slots pinned later pass after another row",
                "hostile name",
                "dropped"));
    for (String codec :
        List.of("packed bound ", "packed pinned ", "slots bound ", "slots pinned ")) {
      Stream.of(
              "Field",
              "Reserved",
              "Constant",
              "int",
              "long",
              "boolean",
              "Four",
              "group",
              "width 0",
              "width 32",
              "width 63",
              "width 64",
              "across bit 64",
              "variant v0",
              "variant v1",
              "variant v2",
              "padding in the middle",
              "truncated",
              "derived",
              "bitmap",
              "own order",
              "several layouts",
              "reserved by a condition",
              "not reserved by a condition",
              "wrong constant",
              "wide value refused",
              "absent field refused",
              "read array",
              "read direct LITTLE_ENDIAN",
              "read heap BIG_ENDIAN",
              "write direct LITTLE_ENDIAN",
              "write heap BIG_ENDIAN",
              "write at an offset",
              "across bit 128")
          .forEach(what -> expected.add(codec + what));
    }
    int seed = Integer.getInteger("seed", 2);
    int end = seed + Integer.getInteger("seeds", 1);
    // Each new kind of row changes what a seed covers. Choose another one if this falls short.
    while (seed < end) {
      run(seed++);
    }
    expected.removeAll(covered);
    assertWithMessage("what no message covered").that(expected).isEmpty();
  }

  private void run(int seed) {
    Random random = new Random(seed);
    List<JavaFileObject> sources = new ArrayList<>();
    StringBuilder text = new StringBuilder(Terms.SHARED);
    List<Trial> trials = new ArrayList<>();
    List<TableSpec> tables = new ArrayList<>();
    for (int k = 0; k < TABLES; k++) {
      // Each ten has four shapes with repeats, three without, two derived tables and one with an
      // input.
      int turn = k % 10;
      TableSpec table = table(random, k, tables);
      tables.add(table);
      text.append(table.source());
      for (int c = 0; c < CONFIGURATIONS; c++) {
        Terms.Configuration config = Terms.configuration(random);
        int size = table.input() == null ? size(random, table, config) : 0;
        String pin =
            table.input() == null && c < (turn >= 4 && turn < 8 ? 2 : 1)
                ? table.name() + "Pin" + c
                : null;
        trials.add(new Trial(table, config, size, pin, turn == 7 || turn == 8));
        if (pin != null) {
          text.append(
              "@Pinned(table = %s.class, size = %d, config = {%s}) interface %s {}\n"
                  .formatted(
                      table.name(),
                      size,
                      config.keys().entrySet().stream()
                          .map(key -> "\"" + key + "\"")
                          .collect(Collectors.joining(", ")),
                      pin));
        }
      }
    }
    // Types that share a file with others draw a warning wherever they are used.
    for (String type :
        text.toString()
            .split("(?m)^(?=enum |@(Config|DciFormat|FieldTable|Fragment|Pinned))", -1)) {
      sources.add(
          Compiled.source(type.replaceFirst("(?s).*?(interface|enum) (\\w+).*", "$2"), type));
    }
    Compiled compiled = Compiled.of(sources);
    for (Trial trial : trials) {
      try {
        compare(compiled, trial, random);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(
            "seed "
                + seed
                + ", size "
                + trial.size()
                + ", "
                + trial.config().keys()
                + "\n"
                + trial.table().source(),
            e);
      }
    }
  }

  private static TableSpec table(Random random, int number, List<TableSpec> earlier) {
    int turn = number % 10;
    int first = number - turn;
    String name = "T" + number;
    boolean flat = turn >= 4 && turn < 8;
    if (turn == 7 || turn == 8) {
      // Every other ten derives from the derived tables of the ten before. The others go through
      // the shapes.
      int base = first % 20 == 10 ? number - 10 : first + (flat ? 4 : 0) + (first / 20 + turn) % 3;
      return new RandomDerivation(random, name, flat, earlier.get(base)).table();
    }
    RandomTables maker = new RandomTables(random, name, flat, new HostileNames(random));
    return turn < 7
        ? maker.table(SHAPES.get(turn % 4), null)
        : maker.table(SHAPES.get(random.nextInt(4)), earlier.get(first + random.nextInt(3)));
  }

  private static int size(Random random, TableSpec table, Terms.Configuration config) {
    Interpreter interpreter = new Interpreter(table, config.names());
    int longest = interpreter.longest();
    int size =
        interpreter.shortestSize() < longest && random.nextInt(3) > 0
            ? random.nextInt(interpreter.shortestSize(), longest)
            : longest + new int[] {0, 0, 1, 2, 9, 70}[random.nextInt(6)];
    return Math.max(Math.max(1, table.minSize()), longest <= 192 ? Math.min(192, size) : size);
  }

  private void compare(Compiled compiled, Trial trial, Random random) {
    TableSpec table = trial.table();
    Object config =
        ((ConfigSchema<?>) compiled.call(compiled.type("ImmutableKnobs"), "schema"))
            .bind(trial.config().keys());
    Class<?> codecs = compiled.type(table.name() + "Codec");
    Map<String, Integer> names = new HashMap<>(trial.config().names());
    if (table.input() != null) {
      Object family = compiled.call(codecs, "of", config);
      Codec<?> first =
          (Codec<?>) compiled.call(compiled.type(table.input().name() + "Codec"), "of", config);
      Interpreter before = new Interpreter(table.input(), trial.config().names());
      for (int k = 0; k < 3; k++) {
        Sample input = before.sample(random, first.size(), true);
        input.names.forEach((name, value) -> names.put("input." + name, value));
        Codec<?> codec =
            (Codec<?>) compiled.call(family, "codec", first.decode(BitString.parse(input.payload)));
        Interpreter interpreter = new Interpreter(table, names);
        assertThat(codec.size()).isEqualTo(interpreter.longest());
        messages(compiled, trial, codec, " bound ", interpreter, random);
        covered.add("input");
      }
      return;
    }
    Interpreter interpreter = new Interpreter(table, names);
    assertThat(((Codec<?>) compiled.call(codecs, "of", config)).size())
        .isEqualTo(Math.max(table.minSize(), interpreter.longest()));
    messages(
        compiled,
        trial,
        (Codec<?>) compiled.call(codecs, "of", config, trial.size()),
        " bound ",
        interpreter,
        random);
    if (trial.pin() != null) {
      messages(compiled, trial, compiled.pinned(trial.pin()), " pinned ", interpreter, random);
    }
  }

  private void messages(
      Compiled compiled,
      Trial trial,
      Codec<?> codec,
      String binding,
      Interpreter interpreter,
      Random random) {
    String kind = (codec.reader() instanceof SlotReader ? "slots" : "packed") + binding;
    Comparison comparison =
        new Comparison(compiled, codec, random, what -> covered.add(kind + what));
    int size = trial.size() > 0 ? trial.size() : interpreter.longest();
    for (int k = 0; k < MESSAGES; k++) {
      comparison.decoding(interpreter.sample(random, size, true));
      Sample sample = interpreter.sample(random, size, false);
      comparison.encoding(sample);
      note(kind + "variant " + sample.variant, true);
      note(kind + "truncated", sample.widthOf("@Truncatable") > 0 && sample.cursor > size);
      sample.pieces.forEach(piece -> note(kind, piece, size));
    }
    note(kind + "derived", trial.derived());
    note(kind + "own order", !trial.table().sendOrder().isEmpty());
    note(
        kind + "in a group with definitions",
        trial.table().rows().stream().anyMatch(RowSpec::readsOwnDefinition));
    note("redefined", trial.table().redefinition() != null);
    note(
        "narrowed group",
        trial.table().rows().stream().anyMatch(row -> row.origin.equals("narrowed group")));
    note(kind + "over 192 bits", size > 192);
    note(kind + "several layouts", codec.layouts().size() > 3);
  }

  private void note(String kind, Piece piece, int size) {
    RowSpec row = piece.row;
    note(kind + "width " + piece.width, !row.kind.equals("Padding"));
    note(piece.width > 0 ? "@IfRoom present" : "@IfRoom absent", row.marks.equals("@IfRoom"));
    note("dropped", row.dropped);
    note(row.origin, piece.width > 0);
    note("hostile name", piece.width > 0 && HostileNames.isHostile(row.name));
    if (row.kind.equals("Padding")) {
      note(kind + "padding in the middle", piece.width > 0 && piece.offset + piece.width < size);
    } else if (piece.width == 0) {
      note(kind + "element without bits", row.present != null);
    } else {
      covered.addAll(
          List.of(kind + row.kind, kind + row.type, row.marks.replaceFirst("\\(.*", "")));
      note(kind + "group", piece.path.contains("."));
      note(kind + "two indices", piece.indices.size() == 2);
      note(kind + "passes", row.passes > 1 && piece.indices.contains(2));
      note(kind + "bitmap", row.bitmap);
      note(
          kind + "later pass after another row",
          row.restAfter != null && piece.indices.contains(1));
      note(kind + "position", row.at != null);
      note(kind + "over 64 bits", piece.width > 64);
      for (int boundary : List.of(64, 128)) {
        note(
            kind + "across bit " + boundary,
            piece.offset < boundary && piece.offset + piece.width > boundary);
      }
    }
  }

  private void note(String what, boolean occurred) {
    if (occurred) {
      covered.add(what);
    }
  }
}
