package dev.dcigen.conformance;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.nr.Formats;
import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.ImmutableFormat0_3Config;
import dev.dcigen.nr.config.ImmutableFormat1_3Config;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.meaning.Interpretation;
import dev.dcigen.nr.meaning.Meaning;
import dev.dcigen.nr.sci.Sci2D;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.MessageReader;
import dev.dcigen.runtime.MessageWriter;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.Slot;
import dev.dcigen.runtime.Table;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every standard table loses no bit, for random configurations and payloads. */
class RoundTripTest {
  private static final long SEED = 38212;
  private static final int CONFIGURATIONS = 15;
  private static final int PAYLOADS = 4;
  private static final int MOST_DRAWS = 3000;
  private static final Pattern DOT = Pattern.compile("\\.(.)");
  private static final Pattern INDEX = Pattern.compile("\\[(\\d+)]");
  private static final Map<List<Object>, Method> ACCESSORS = new HashMap<>();

  @TestFactory
  Stream<DynamicTest> whatIsDecodedEncodesToTheSameBits() {
    return Formats.standard().tables().stream()
        .map(table -> DynamicTest.dynamicTest(table.type().getSimpleName(), () -> exercise(table)));
  }

  private static void exercise(Table<?> table) {
    Random random = new Random(SEED + table.type().getSimpleName().hashCode());
    Set<Row> unseen = new LinkedHashSet<>(table.rows());
    unseen.removeIf(row -> row.kind() != Row.Kind.FIELD);
    if (table.type() == Sci2D.class) {
      // It embeds the rows of 2-A for COT sharing, and is never sent with that.
      unseen.removeIf(row -> row.name().matches("capc|cotSharing.*|remainingCotDuration"));
    }
    int bound = 0;
    // Goes on until each field, and so each variant, has had bits.
    for (int draw = 0; draw < MOST_DRAWS && (bound < CONFIGURATIONS || !unseen.isEmpty()); draw++) {
      Map<String, Object> keys = keys(table, random);
      Codec<?> codec;
      try {
        codec = bind(table, keys, random);
      } catch (ConfigException refused) {
        continue;
      }
      bound++;
      for (int k = 0; k < PAYLOADS; k++) {
        BitString payload = payload(codec, random);
        Message message = codec.decode(payload);
        try {
          check(codec, message, payload);
          checkMeanings(message);
        } catch (AssertionError | RuntimeException | ReflectiveOperationException e) {
          throw new AssertionError(payload + " with " + keys, e);
        }
        message.layout().slots().stream()
            .filter(slot -> slot.width() > 0)
            .forEach(slot -> unseen.remove(slot.row()));
      }
    }
    assertWithMessage("configurations that were bound").that(bound).isAtLeast(CONFIGURATIONS);
    assertWithMessage("fields that never had bits").that(unseen).isEmpty();
  }

  private static Map<String, Object> keys(Table<?> table, Random random) {
    Map<String, Object> keys = new RandomKeys(random).of(ImmutableCellConfig.schema());
    keys.remove("pdcch");
    // A cell with every format has too many sizes, and one with every option hides the plain cases.
    keys.keySet()
        .removeIf(
            key ->
                key.startsWith("format")
                    && !key.startsWith("format" + table.name())
                    && random.nextInt(25) > 0);
    for (String key : List.of("coreset0Size", "supplementaryUplink", "schedulingSCell")) {
      if (random.nextBoolean()) {
        keys.remove(key);
      }
    }
    if (keys.get("uplink") instanceof Map<?, ?> uplink && random.nextBoolean()) {
      uplink.keySet().removeAll(List.of("multipanelScheme", "twoPanels", "transformPrecoder"));
    }
    if (table.name().matches("[01]_3")) {
      addCellSet(table.name(), keys, random);
    }
    return keys;
  }

  private static void addCellSet(String format, Map<String, Object> keys, Random random) {
    ConfigSchema<?> set =
        format.equals("0_3")
            ? ImmutableFormat0_3Config.schema()
            : ImmutableFormat1_3Config.schema();
    keys.put("format" + format, new RandomKeys(random).ofCellSet(set));
    keys.keySet()
        .removeAll(
            List.of(
                "monitored", "multicast", "schedulingSCell", "jointHarqAckFeedback", "twoTags"));
    for (Object group : keys.values()) {
      if (group instanceof Map<?, ?> link) {
        link.remove("maxCodeBlockGroups");
        link.remove("multiPdschCounts");
        link.remove("twoPanels");
      }
    }
  }

  private static Codec<?> bind(Table<?> table, Map<String, Object> keys, Random random) {
    List<Rnti> rntis =
        Stream.of(Rnti.values())
            .filter(rnti -> table.rntis().isEmpty() || table.rntis().contains(rnti.spelling()))
            .toList();
    Rnti rnti = rntis.get(random.nextInt(rntis.size()));
    List<SearchSpace> spaces = Formats.searchSpaces(table, rnti);
    return NrCell.builder(ImmutableCellConfig.schema().bind(keys))
        .buildLazily()
        .codec(table, rnti, spaces.get(random.nextInt(spaces.size())));
  }

  /** Random bits, but for the constants and the values that lead to one of the layouts. */
  private static BitString payload(Codec<?> codec, Random random) {
    Layout layout = codec.layouts().get(random.nextInt(codec.layouts().size()));
    Map<String, Long> chosen = layout.cases().get(random.nextInt(layout.cases().size()));
    BitString blank = codec.builder().build().toBits();
    StringBuilder bits = new StringBuilder();
    for (Slot slot : layout.slots()) {
      if (chosen.containsKey(slot.name())) {
        bits.append(BitString.of(chosen.get(slot.name()), slot.width()));
      } else if (slot.row().kind() == Row.Kind.CONSTANT) {
        bits.append(blank.slice(slot.offset(), slot.width()));
      } else {
        random.ints(slot.width(), 0, 2).forEach(bits::append);
      }
    }
    return BitString.parse(bits);
  }

  private static void check(Codec<?> codec, Message message, BitString payload)
      throws ReflectiveOperationException {
    Method copy = codec.getClass().getMethod("builder", codec.descriptor().type());
    MessageBuilder<?> copied = (MessageBuilder<?>) copy.invoke(codec, message);
    assertWithMessage("copy").that(copied.build().toBits()).isEqualTo(payload);

    if (codec.descriptor().name().endsWith("_3")) {
      // No payload is refused, whatever keys the meanings lack.
      assertWithMessage("meanings")
          .that(Interpretation.of(message).toString())
          .doesNotContain("null");
    }

    MessageBuilder<?> byName = codec.builder();
    message.toMap().forEach(byName::set);
    assertWithMessage("by name").that(byName.build().toBits()).isEqualTo(payload);

    MessageReader reader = codec.reader().read(payload.toBytes(), 0, payload.length());
    MessageWriter writer = codec.writer();
    MessageBuilder<?> fieldsOnly = codec.builder();
    for (Slot slot : message.layout().slots()) {
      if (slot.row().kind() == Row.Kind.CONSTANT) {
        continue;
      }
      BitString bits = payload.slice(slot.offset(), slot.width());
      Object value = slot.row().isBitString() ? bits : (Object) message.get(slot.name());
      assertWithMessage(slot.name())
          .that(
              List.of(
                  message.getBits(slot.name()),
                  widened(call(reader, slot)),
                  widened(call(message, slot))))
          .isEqualTo(List.of(bits, value, value));
      if (slot.row().kind() == Row.Kind.FIELD) {
        call(writer, slot, value);
        fieldsOnly.set(slot.name(), value);
      }
    }
    assertWithMessage("writer").that(writer.toBits()).isEqualTo(fieldsOnly.build().toBits());
  }

  /** No payload is refused, and a field that its table calls reserved means nothing. */
  private static void checkMeanings(Message message) {
    Interpretation dci = Interpretation.of(message);
    for (Slot slot : message.layout().slots()) {
      // Meanings follow TS 38.213, 10.3, which asks more of a bitmap of SCells than the table does.
      if (!slot.name().equals("scellDormancy") && message.isReserved(slot.name())) {
        assertWithMessage(slot.name())
            .that(dci.meaning(slot.name()).orElse(Meaning.UNUSED))
            .isEqualTo(Meaning.UNUSED);
      }
    }
  }

  private static Object widened(Object value) {
    return value instanceof Integer number ? (Object) number.longValue() : value;
  }

  /** Calls a slot's generated getter, or with a value its setter. */
  private static Object call(Object target, Slot slot, Object... value)
      throws ReflectiveOperationException {
    List<Object> arguments = new ArrayList<>();
    INDEX
        .matcher(slot.name())
        .results()
        .forEach(index -> arguments.add(Integer.valueOf(index.group(1))));
    arguments.addAll(List.of(value));
    Method method =
        ACCESSORS.computeIfAbsent(
            List.of(target.getClass(), slot.row()),
            unused -> accessor(target.getClass(), slot.row(), arguments.size()));
    int last = arguments.size() - 1;
    if (last >= 0
        && method.getParameterTypes()[last] == int.class
        && arguments.get(last) instanceof Long number) {
      arguments.set(last, Math.toIntExact(number));
    }
    return method.invoke(target, arguments.toArray());
  }

  private static Method accessor(Class<?> type, Row row, int parameters) {
    String name =
        DOT.matcher(row.name()).replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    for (Method method : type.getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == parameters) {
        method.setAccessible(true);
        return method;
      }
    }
    throw new AssertionError(type + " has no accessor " + name);
  }
}
