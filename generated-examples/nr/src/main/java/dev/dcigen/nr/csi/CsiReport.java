package dev.dcigen.nr.csi;

import dev.dcigen.nr.csi.internal.Family;
import dev.dcigen.nr.csi.internal.Part2Padding;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.internal.Suggestions;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The codec of one configured CSI report that is alone on its channel (TS 38.212, 6.3.1.1.2 and
 * 6.3.2.1.2). It is immutable and safe to share between threads.
 *
 * <pre>{@code
 * CsiReport report = CsiReport.of(config);
 * Message part1 = report.decodePart1(receive(report.part1Size()));
 * CsiMessage csi = report.decode(part1, receive(report.part2Size(part1)));
 * }</pre>
 *
 * <p>A report of one part counts as a part 1 with an empty part 2. For several reports on one
 * channel, see {@link CsiMultiplex}.
 */
public final class CsiReport {
  private final CsiConfig config;
  private final Tables tables;
  private final Omission omission;
  private final CsiChannel paddingChannel;
  // Each is made when first needed, and all share this map.
  private final Map<Omission, CsiReport> omissions;

  private CsiReport(CsiConfig config, Tables tables, Map<Omission, CsiReport> omissions) {
    this.config = config;
    this.tables = tables;
    this.omissions = omissions;
    this.omission = Omission.of(config);
    // A beam report need not name its channel.
    this.paddingChannel = tables.part2() == null ? CsiChannel.PUSCH : config.channel();
  }

  /**
   * Picks the tables for a configuration, and works out the layouts of part 1.
   *
   * @throws ConfigException if a width needs a key that is not set
   */
  public static CsiReport of(CsiConfig config) {
    CsiReport report = new CsiReport(config, Tables.of(config), new ConcurrentHashMap<>());
    report.omissions.put(report.omission, report);
    return report;
  }

  /**
   * The report of keys that may be incomplete, as in {@code from(more -> schema.bind(List.of(keys,
   * more)))}.
   *
   * @param binder binds its keys with further ones over them, as {@link
   *     dev.dcigen.runtime.ConfigSchema#listingMissingKeys} describes
   * @throws ConfigException with every key that either part needs and that is not set
   */
  public static CsiReport from(Function<Map<String, Object>, CsiConfig> binder) {
    return NeededKeys.report(binder);
  }

  Family family() {
    return tables.family();
  }

  /** The configuration. */
  public CsiConfig config() {
    return config;
  }

  /** Whether the report is of two parts (TS 38.214, 5.2.3 and 5.2.4). Part 2 may still be empty. */
  public boolean hasTwoParts() {
    return tables.part2() != null;
  }

  /**
   * The codec of part 1: that of the table for this kind of report, such as {@link BeamReport} or
   * {@link TypeIPart1}.
   */
  public Codec<?> part1Codec() {
    return tables.part1();
  }

  /** The size of part 1 in bits, which the configuration alone decides. */
  public int part1Size() {
    return tables.part1().size();
  }

  /**
   * Decodes part 1, from which the size of part 2 follows.
   *
   * @throws DciException for a wrong length, or a rank or count that is not allowed
   */
  public Message decodePart1(BitString part1) {
    return tables.part1().decode(part1);
  }

  /**
   * The codec of the part 2 that follows a part 1, without the padding of PUCCH, such as that of
   * {@link TypeIPart2}. Empty for a report of one part.
   */
  public Optional<Codec<?>> part2Codec(Message part1) {
    return Optional.ofNullable(codecAfter(part1));
  }

  /** The size of the part 2 that follows a part 1: 0 without one, and at least 3 on PUCCH. */
  public int part2Size(Message part1) {
    return Part2Padding.paddedSize(paddingChannel, fieldBits(part1));
  }

  /** The size of part 2 without padding. */
  int fieldBits(Message part1) {
    Codec<?> codec = codecAfter(part1);
    return codec == null ? 0 : codec.size();
  }

  private @Nullable Codec<?> codecAfter(Message part1) {
    Codec<?> own = tables.part1();
    Codec<?> given = part1.codec();
    if (!given.equals(own)
        && !(given.descriptor().equals(own.descriptor()) && given.config().equals(own.config()))) {
      throw new DciException(
          Reason.MISMATCH, "The message is not a part 1 of this report's configuration");
    }
    Function<Message, Codec<?>> part2 = tables.part2();
    return part2 == null ? null : part2.apply(part1);
  }

  /**
   * The same report with this many priority levels omitted from part 2, as the key {@link
   * CsiKeys#omittedLevels} counts them (TS 38.214, Table 5.2.3-1).
   */
  public CsiReport omitting(int levels) {
    return omitting(levels, 0);
  }

  /**
   * The same where the last so many sub-reports also lack the next level, as the key {@link
   * CsiConfig#omittedSubReports} counts them (TS 38.214, 5.2.3).
   */
  public CsiReport omitting(int levels, int subReports) {
    return omitting(new Omission(levels, subReports));
  }

  CsiReport omitting(Omission wanted) {
    return wanted.equals(omission) ? this : omissions.computeIfAbsent(wanted, this::bind);
  }

  /** The schema refuses an omission that the report cannot have, which bounds the map. */
  private CsiReport bind(Omission wanted) {
    Map<String, Object> keys = new HashMap<>(Map.of("omittedLevels", wanted.levels()));
    if (config.subdivided() || wanted.subReports() != 0) {
      keys.put("omittedSubReports", wanted.subReports());
    }
    CsiConfig changed = ImmutableCsiConfig.schema().with(config, keys);
    return new CsiReport(changed, tables.withPart2Of(changed), omissions);
  }

  /** This report with each omission in the order in which a UE tries them, from none to all. */
  public List<CsiReport> omissions() {
    return Omission.steps(config).stream().map(this::omitting).toList();
  }

  /**
   * Decodes both parts. Give {@link BitString#EMPTY} where there is no part 2.
   *
   * @throws DciException for a wrong length, or a rank or count that is not allowed
   */
  public CsiMessage decode(BitString part1, BitString part2) {
    return decode(decodePart1(part1), part2);
  }

  /** Decodes the part 2 that follows a decoded part 1. It refuses a wrong length. */
  public CsiMessage decode(Message part1, BitString part2) {
    int bits = fieldBits(part1);
    int size = Part2Padding.paddedSize(paddingChannel, bits);
    if (part2.length() != size) {
      throw wrongLength(part1, part2.length(), size);
    }
    return bits == size
        ? message(part1, part2, BitString.EMPTY)
        : message(part1, part2.slice(0, bits), part2.slice(bits, size - bits));
  }

  private DciException wrongLength(Message part1, int found, int expected) {
    String hint =
        omissions().stream()
            .filter(shorter -> shorter.part2Size(part1) == found)
            .findFirst()
            .map(shorter -> "; if the UE sent only these, set " + shorter.omission)
            .orElse("");
    return new DciException(
        Reason.WRONG_LENGTH,
        "CSI part 2 has "
            + found
            + " bits, but must have "
            + expected
            + (hasTwoParts() ? " after this part 1" + hint : ", as this report is of one part"));
  }

  /** The message whose part 2 is the start of these bits. What is omitted is always the end. */
  CsiMessage cut(Message part1, BitString part2Fields) {
    int bits = fieldBits(part1);
    return message(
        part1, part2Fields.slice(0, bits), Part2Padding.zerosAfter(paddingChannel, bits));
  }

  private CsiMessage message(Message part1, BitString part2Fields, BitString padding) {
    Codec<?> codec = codecAfter(part1);
    return new CsiMessage(this, part1, codec == null ? null : codec.decode(part2Fields), padding);
  }

  /** Joins two parts that the builders of {@link #part1Codec} and {@link #part2Codec} made. */
  public CsiMessage join(Message part1, Message part2) {
    if (!part2
        .layout()
        .equals(part2Codec(part1).map(codec -> codec.layouts().get(0)).orElse(null))) {
      throw new DciException(
          Reason.MISMATCH, "This part 2 does not have the layout that follows this part 1");
    }
    return cut(part1, part2.toBits());
  }

  /**
   * Encodes fields by name, as {@link CsiMessage#fields} gives them. A field that is left out is 0.
   * Fields of an omitted level are checked, and not sent.
   *
   * @throws DciException for an unknown name, a value that does not fit, or a rank or count that is
   *     not allowed
   */
  public CsiMessage encode(Map<String, ?> fields) {
    Map<String, Object> rest = new LinkedHashMap<>();
    flatten("", fields, rest);
    Object padding = rest.remove(Part2Padding.FIELD);
    Set<String> known = new LinkedHashSet<>();
    Message part1 = take(tables.part1(), rest, known).build();
    Codec<?> codec = omitting(0).codecAfter(part1);
    MessageBuilder<?> builder = codec == null ? null : take(codec, rest, known);
    if (!rest.isEmpty()) {
      String name = rest.keySet().iterator().next();
      throw new DciException(
          Reason.UNKNOWN_NAME,
          name,
          "This CSI report has no field "
              + name
              + "; the nearest is "
              + Suggestions.nearest(name, known));
    }
    CsiMessage message = cut(part1, builder == null ? BitString.EMPTY : builder.build().toBits());
    return padding == null ? message : padded(message, BitString.parse(padding.toString()));
  }

  /** A group that is given as a map may have fields in both parts. */
  private static void flatten(String prefix, Map<?, ?> fields, Map<String, Object> flat) {
    fields.forEach(
        (name, value) -> {
          if (value instanceof Map<?, ?> group && !group.isEmpty()) {
            flatten(prefix + name + ".", group, flat);
          } else {
            flat.put(prefix + name, value);
          }
        });
  }

  private CsiMessage padded(CsiMessage message, BitString padding) {
    int room = part2Size(message.part1()) - fieldBits(message.part1());
    if (padding.length() != room) {
      throw new DciException(
          Reason.WRONG_LENGTH,
          Part2Padding.FIELD,
          Part2Padding.FIELD + " has " + padding.length() + " bits, but must have " + room);
    }
    return message(message.part1(), message.part2Fields(), padding);
  }

  /** Moves the fields that a codec has into a new builder, and adds its names to {@code known}. */
  private static MessageBuilder<?> take(
      Codec<?> codec, Map<String, Object> fields, Set<String> known) {
    for (Row row : codec.descriptor().rows()) {
      known.add(row.name());
      known.add(before('.', row.name()));
    }
    MessageBuilder<?> builder = codec.builder();
    for (String name : List.copyOf(fields.keySet())) {
      if (known.contains(before('[', name))) {
        builder.set(name, Objects.requireNonNullElse(fields.remove(name), "null"));
      }
    }
    return builder;
  }

  private static String before(char mark, String name) {
    int end = name.indexOf(mark);
    return end < 0 ? name : name.substring(0, end);
  }

  @Override
  public String toString() {
    return "CsiReport" + ImmutableCsiConfig.schema().toMap(config);
  }
}
