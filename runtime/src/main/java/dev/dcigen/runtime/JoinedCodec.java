package dev.dcigen.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Several codecs in one payload, each as a group: field {@code mcs} of member {@code first} is
 * {@code first.mcs}. Unlike the groups of a table, members have their own configurations, paddings
 * and choices of layout, so joining costs the sum of their layouts and not the product.
 *
 * <p>Each of the {@link #layouts} is made when it is asked for, and there may be millions. Access
 * is by name, or typed through {@link JoinedMessage#members}; there is no reader or writer.
 */
public final class JoinedCodec extends Codec<JoinedMessage> {
  private final Map<String, Codec<?>> members;
  private final JoinedLayouts joined;

  private JoinedCodec(Object config, Map<String, Codec<?>> members, JoinedLayouts joined) {
    super(config, joined.rulesOfFirst(), 0);
    this.members = members;
    this.joined = joined;
  }

  /**
   * Starts a codec.
   *
   * @param name the name in errors and listings
   * @param clause the clause that gives the order
   * @param config the configuration of the whole, which {@link #config} gives back
   */
  public static Joiner joining(String name, String clause, Object config) {
    return new Joiner(name, clause, config);
  }

  /** Collects the members in the order of their bits. */
  public static final class Joiner {
    private final String name;
    private final String clause;
    private final Object config;
    private final Map<String, Codec<?>> members = new LinkedHashMap<>();
    private final Map<String, Integer> added = new LinkedHashMap<>();
    private final List<JoinedLayouts.Run> runs = new ArrayList<>();

    private Joiner(String name, String clause, Object config) {
      this.name = name;
      this.clause = clause;
      this.config = config;
    }

    /** Adds a member, or the rest of one. */
    public Joiner add(String group, Codec<?> member) {
      return addUpTo(group, member, member.size());
    }

    /**
     * Adds a member's bits that lie before {@code end} and have not been added. The cut must be
     * between two fields in each of its layouts.
     */
    public Joiner addUpTo(String group, Codec<?> member, int end) {
      int start = added.getOrDefault(group, 0);
      if (!member.equals(members.getOrDefault(group, member))) {
        throw refusal(Reason.MISMATCH, group, "is the name of another codec already");
      }
      if (member instanceof JoinedCodec || !JoinedTable.canHold(member.table)) {
        throw refusal(
            Reason.UNSUPPORTED,
            group,
            "is joined itself, or has variants, @At, @Bitmap or @ReservedWhen");
      }
      if (end < start || end > member.size() || cutsField(member, end)) {
        throw refusal(Reason.NO_LAYOUT, group, "has no further field that ends at bit " + end);
      }
      members.put(group, member);
      added.put(group, end);
      runs.add(new JoinedLayouts.Run(List.copyOf(members.keySet()).indexOf(group), start, end));
      return this;
    }

    private static boolean cutsField(Codec<?> member, int bit) {
      return member.layouts().stream()
          .flatMap(layout -> layout.slots.stream())
          .anyMatch(slot -> slot.offset < bit && bit < slot.offset + slot.width);
    }

    /** The codec. It refuses to have no member, or only a part of one. */
    public JoinedCodec join() {
      if (members.isEmpty()) {
        throw new ConfigException(Reason.NO_LAYOUT, null, name + " has no member");
      }
      members.forEach(
          (group, member) -> {
            int end = added.getOrDefault(group, 0);
            if (end < member.size()) {
              throw refusal(Reason.NO_LAYOUT, group, "is added only up to bit " + end);
            }
          });
      Map<String, Codec<?>> all = Collections.unmodifiableMap(new LinkedHashMap<>(members));
      JoinedTable table = new JoinedTable(name, clause, ConfigSchema.of(config), all);
      return new JoinedCodec(
          config, all, new JoinedLayouts(table, List.copyOf(all.values()), List.copyOf(runs)));
    }

    private ConfigException refusal(Reason reason, String group, String rest) {
      return new ConfigException(reason, group, name + ": " + group + " " + rest);
    }
  }

  /** The members by name, in order. */
  public Map<String, Codec<?>> members() {
    return members;
  }

  @Override
  List<Layout> allLayouts() {
    return joined.all();
  }

  @Override
  Layout layoutOf(long[] words) {
    return joined.layout(k -> joined.member(k).binding.choose(joined.wordsOf(k, words)));
  }

  @Override
  Layout layoutOf(MessageBuilder<?> values) {
    Layout layout =
        joined.layout(k -> values.follow(joined.member(k).binding.root, joined.firstRow(k)));
    values.checkFit(layout);
    return layout;
  }

  /** Each member's message within a payload. */
  Map<String, Message> split(long[] words) {
    Map<String, Message> messages = new LinkedHashMap<>();
    members.forEach(
        (group, member) -> {
          long[] own = joined.wordsOf(messages.size(), words);
          messages.put(group, member.decode(new BitString(own, member.size())));
        });
    return Collections.unmodifiableMap(messages);
  }

  @Override
  protected JoinedMessage message(BitString payload, Layout layout) {
    return new JoinedMessage(this, payload, layout);
  }

  @Override
  public MessageBuilder<JoinedMessage> builder() {
    return new MessageBuilder<>(this);
  }

  /** Refuses: only the members have readers. */
  @Override
  public MessageReader reader() {
    throw onlyMembersHave("reader");
  }

  /** Refuses: only the members have writers. */
  @Override
  public MessageWriter writer() {
    throw onlyMembersHave("writer");
  }

  private DciException onlyMembersHave(String what) {
    return new DciException(
        Reason.UNSUPPORTED,
        table + " is joined from other codecs and has no " + what + "; use those of its members");
  }
}
