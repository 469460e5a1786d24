package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.TypeIPart1;
import dev.dcigen.nr.csi.TypeIPart2Codec;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.CodecFamily;
import dev.dcigen.runtime.JoinedCodec;
import dev.dcigen.runtime.JoinedMessage;
import dev.dcigen.runtime.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Part 2 of all sub-reports: the wideband fields of each, then the even subbands of each, and then
 * the odd ones (TS 38.212, Tables 6.3.1.1.2-14 and -11C, and 6.3.2.1.2-7 and -5H).
 */
final class SubReportsPart2 implements Function<Message, Codec<?>> {
  private static final String CLAUSE = "Tables 6.3.1.1.2-10/11C and 6.3.2.1.2-4/5H";

  // Ranks change slowly, and have up to 8^8 combinations.
  private static final int KEPT = 32;

  /** A sub-report's part 2 up to the end of one priority level. */
  private record Level(SubReport owner, CodecFamily<TypeIPart1, ?> codecs) {
    Level(SubReport owner, int omitted) {
      this(owner, TypeIPart2Codec.of(owner.config(Math.max(omitted, owner.omittedLevels()))));
    }

    Codec<?> after(Map<String, Message> part1) {
      TypeIPart1 own = (TypeIPart1) Objects.requireNonNull(part1.get(owner.name()));
      return owner.naming(() -> codecs.codec(own));
    }
  }

  private final CsiConfig config;
  private final List<Level> levels = new ArrayList<>();
  private final List<Level> whole;
  // By the members, the oldest first.
  private final Map<List<Codec<?>>, JoinedCodec> kept = new LinkedHashMap<>();

  SubReportsPart2(CsiConfig config, List<SubReport> inTwoParts) {
    this.config = config;
    for (int omitted = 2; omitted >= 0; omitted--) {
      for (SubReport sub : inTwoParts) {
        levels.add(new Level(sub, omitted));
      }
    }
    this.whole = levels.subList(levels.size() - inTwoParts.size(), levels.size());
  }

  @Override
  public Codec<?> apply(Message part1) {
    Map<String, Message> parts = ((JoinedMessage) part1).members();
    List<Codec<?>> members = whole.stream().<Codec<?>>map(level -> level.after(parts)).toList();
    synchronized (kept) {
      JoinedCodec codec = kept.computeIfAbsent(members, unused -> join(members, parts));
      if (kept.size() > KEPT) {
        kept.remove(kept.keySet().iterator().next());
      }
      return codec;
    }
  }

  private JoinedCodec join(List<Codec<?>> members, Map<String, Message> parts) {
    JoinedCodec.Joiner joiner = JoinedCodec.joining("CSI part 2", CLAUSE, config);
    for (int k = 0; k < levels.size(); k++) {
      Level level = levels.get(k);
      joiner.addUpTo(
          level.owner().name(), members.get(k % members.size()), level.after(parts).size());
    }
    return joiner.join();
  }
}
