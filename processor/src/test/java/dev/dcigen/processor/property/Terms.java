package dev.dcigen.processor.property;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random configurations, and random expressions over them and the names in scope. */
final class Terms {
  /** The types that all random tables share. */
  static final String SHARED =
      """
      enum Two { A, B }
      enum Four { A, B, C, D }
      @Config interface Inner { @Key(max = 5, orElse = "2") int x(); }
      @Config interface Part {
        @Key(max = 3) int y();
        @Formula("y == 1") boolean single();
        @Formula("y + n") int raised(int n);
        @Formula("wanted ? y * n : 0") int scaled(boolean wanted, int n);
      }
      @Config interface FewKnobs {
        @Key(max = 2) int a();
        @Key(max = 4, maxSize = 1) List<Integer> list();
        @Formula("a") int widened();
      }
      @Config interface Knobs extends FewKnobs {
        @Override @Key(max = 7) int a();
        @Key(max = 64) int b();
        boolean f();
        boolean g();
        Four mode();
        @Override @Key(maxSize = 3) List<Integer> list();
        Inner inner();
        @Key(maxSize = 3) List<Part> parts();
        @Formula("(a + n) % 3") int turn(int n);
      }
      """;

  final List<Term> numbers = new ArrayList<>();
  final List<Term> conditions = new ArrayList<>();
  private final Random random;

  Terms(Random random) {
    this.random = random;
  }

  /** The interpreter's names, and the same configuration as the entries of a pin. */
  record Configuration(Map<String, Integer> names, Map<String, String> keys) {}

  static Configuration configuration(Random random) {
    Map<String, Integer> names = new HashMap<>();
    Map<String, String> keys = new LinkedHashMap<>();
    names.put("a", random.nextInt(8));
    names.put(
        "b",
        random.nextBoolean() ? random.nextInt(65) : new int[] {0, 32, 63, 64}[random.nextInt(4)]);
    names.put("inner.x", random.nextInt(6));
    new TreeMap<>(names).forEach((name, value) -> keys.put(name, value.toString()));
    keys.remove("inner.x", "2");
    for (String flag : List.of("f", "g")) {
      names.put(flag, random.nextInt(2));
      keys.put(flag, Boolean.toString(names.get(flag) == 1));
    }
    names.put("mode", random.nextInt(4));
    keys.put("mode", Character.toString('a' + names.get("mode")));
    int[] list = random.ints(random.nextInt(4), 0, 5).toArray();
    names.put("size(list)", list.length);
    names.put("sum(list)", IntStream.of(list).sum());
    names.put("max(list)", IntStream.of(list).max().orElse(0));
    keys.put(
        "list", IntStream.of(list).mapToObj(Integer::toString).collect(Collectors.joining(",")));
    names.put("size(parts)", random.nextInt(4));
    for (int k = 0; k < names.get("size(parts)"); k++) {
      names.put("parts[" + k + "].y", random.nextInt(4));
      keys.put("parts[" + k + "].y", names.get("parts[" + k + "].y").toString());
    }
    return new Configuration(names, keys);
  }

  Term number() {
    if (!numbers.isEmpty() && random.nextInt(3) == 0) {
      return numbers.get(random.nextInt(numbers.size()));
    }
    return switch (random.nextInt(13)) {
      case 0 -> new Term("widened", 7, n -> n.get("a"));
      case 1 -> Term.name("inner.x", 5);
      case 2 -> Term.name("size(list)", 3);
      case 3 -> Term.name("sum(list)", 12);
      case 4 -> Term.name("max(list)", 4);
      case 5 ->
          new Term(
              "ceilLog2(b)",
              6,
              n -> (int) IntStream.range(0, 7).filter(k -> (1 << k) < n.get("b")).count());
      case 6 -> new Term("ceilDiv(b, 9)", 8, n -> (n.get("b") + 8) / 9);
      case 7 -> new Term("[3, 0, 9, 1][a & 3]", 9, n -> new int[] {3, 0, 9, 1}[n.get("a") % 4]);
      case 8 -> new Term("turn(b >> 1)", 2, n -> (n.get("a") + n.get("b") / 2) % 3);
      case 9 -> condition().choose(number(), Term.of(random.nextInt(6)));
      case 10 -> {
        Term raise = number();
        yield new Term(
            "max(parts.raised(" + raise.text() + "))",
            3 + raise.max(),
            n -> parts(n).map(y -> y + raise.in(n)).max().orElse(0));
      }
      case 11 -> new Term("sum(parts.scaled(f, 2))", 18, n -> n.get("f") * 2 * parts(n).sum());
      default -> number().plus(Term.of(1 + random.nextInt(4)));
    };
  }

  /** Whether a number, which may be an earlier field, has the bit of an index. */
  Term bit(String index) {
    Term number = number();
    return Term.test(
        "((" + number.text() + ") >> " + index + " & 1) == 1",
        n -> (number.in(n) >> n.get(index) & 1) == 1);
  }

  Term condition() {
    if (!conditions.isEmpty() && random.nextInt(3) == 0) {
      return conditions.get(random.nextInt(conditions.size()));
    }
    return switch (random.nextInt(7)) {
      case 0 -> Term.name("f", 1);
      case 1 -> Term.test("(!f || g)", n -> n.get("f") == 0 || n.get("g") == 1);
      case 2 -> Term.test("mode != B", n -> n.get("mode") != 1);
      case 3 -> Term.test("any(parts.single)", n -> parts(n).anyMatch(y -> y == 1));
      case 4 -> Term.test("all(parts.single)", n -> parts(n).allMatch(y -> y == 1));
      default -> {
        Term number = number();
        int limit = random.nextInt(2);
        yield Term.test(number.text() + " > " + limit, n -> number.in(n) > limit);
      }
    };
  }

  /** A width of at most this many bits. */
  Term width(int limit) {
    return switch (random.nextInt(7)) {
      case 0 -> Term.of(limit);
      case 1, 2 -> Term.of(random.nextInt(limit + 1));
      case 3 -> (limit > 64 ? Term.name("b", 64).times(2) : Term.name("b", 64)).atMost(limit);
      default -> number().atMost(limit);
    };
  }

  private static IntStream parts(Map<String, Integer> names) {
    return IntStream.range(0, names.get("size(parts)")).map(k -> names.get("parts[" + k + "].y"));
  }
}
