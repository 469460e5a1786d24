package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.Level;
import dev.dcigen.nr.csi.RankFields;
import dev.dcigen.nr.meaning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Reads the CQIs of any report with a rank, and checks its CRI, LI, padding and Type I PMI. */
public final class CommonFields {
  private static final int HIGHEST_CQI = 15;

  /** The fields of one wideband CQI and its subbands. */
  private record Cqi(String wideband, String subbands, int transportBlock) {}

  private static final Cqi FIRST = new Cqi("widebandCqi", "subbandCqi", 0);
  private static final Cqi SECOND_BLOCK = new Cqi("widebandCqi2", "subbandCqi2", 1);
  private static final Cqi SECOND_IN_TIME = new Cqi("secondWidebandCqi", "secondSubbandCqi", 0);

  private CommonFields() {}

  /** Reads a report whose part 1 starts with {@link RankFields}, and notes its rank. */
  public static void read(CsiMessage message, Findings found) {
    CsiConfig config = message.report().config();
    int rank = config.rankOf(((RankFields) message.part1()).ri());
    found.rank = OptionalInt.of(rank);
    read(config, rank, message.fields(), found);
  }

  static void read(CsiConfig config, int rank, Map<String, Object> fields, Findings found) {
    found.inSet("cri", number(fields, "cri"), config.resources());
    readAfterCri(config, rank, fields, found);
  }

  static void readAfterCri(CsiConfig config, int rank, Map<String, Object> fields, Findings found) {
    found.inRange("li", number(fields, "li"), rank);
    checkPadding(fields, found);
    readSubbandCqi(config, fields, found);
    if (config.typeII()) {
      int second = number(fields, "nonZeroAmplitudes2");
      if (rank == 1 && second != 0) {
        found.warn(
            Warning.Kind.UNEXPECTED,
            "nonZeroAmplitudes2",
            "is " + second + ", but should be 0 at rank 1");
      }
    } else if (config.reportsX1() && !config.enhancedTypeII()) {
      found.inRange("i11", number(fields, "i11"), config.i11Values(rank));
      found.inRange("i12", number(fields, "i12"), config.i12Values(rank));
      // Tables 5.2.2.2.1-4 and 5.2.2.2.2-2 have three rows for (4, 1) and (2, 2).
      if (rank >= 3 && config.n1() * config.n2() == 4) {
        found.inRange("i13", number(fields, "i13"), 3);
      }
    }
  }

  static void checkPadding(Map<String, Object> fields, Findings found) {
    for (String padding : List.of("padding", Part2Padding.FIELD)) {
      if (fields.containsKey(padding)) {
        found.warn(
            Warning.Kind.PADDING,
            padding,
            "is " + fields.get(padding) + ", but should be all zeros");
      }
    }
  }

  static void readSubbandCqi(CsiConfig config, Map<String, Object> fields, Findings found) {
    found.subbandCqi.addAll(subbandCqi(config, FIRST, fields, found));
    found.subbandCqi.addAll(subbandCqi(config, SECOND_BLOCK, fields, found));
    found.secondSubbandCqi.addAll(subbandCqi(config, SECOND_IN_TIME, fields, found));
  }

  private static List<CsiInterpretation.SubbandCqi> subbandCqi(
      CsiConfig config, Cqi names, Map<String, Object> fields, Findings found) {
    if (!(fields.get(names.subbands()) instanceof List<?> codes)) {
      return List.of();
    }
    List<CsiInterpretation.SubbandCqi> levels = new ArrayList<>();
    int wideband = number(fields, names.wideband());
    for (int subband = 0; subband < codes.size(); subband++) {
      if (codes.get(subband) instanceof Long code) {
        Level cqi =
            config.cqiBitsPerSubband() == 4
                ? new Level(code.intValue(), Level.Bound.EQUAL)
                : offset(wideband, code.intValue());
        if (cqi.value() < 0 || cqi.value() > HIGHEST_CQI) {
          found.warn(
              Warning.Kind.UNEXPECTED,
              names.subbands() + "[" + subband + "]",
              "is "
                  + code
                  + ", which with the wideband CQI "
                  + wideband
                  + " gives a CQI outside 0 to 15");
        } else {
          levels.add(new CsiInterpretation.SubbandCqi(names.transportBlock(), subband, cqi));
        }
      }
    }
    return levels;
  }

  /** TS 38.214, Table 5.2.2.1-1. */
  private static Level offset(int wideband, int code) {
    return switch (code) {
      case 2 -> new Level(wideband + 2, Level.Bound.AT_LEAST);
      case 3 -> new Level(wideband - 1, Level.Bound.AT_MOST);
      default -> new Level(wideband + code, Level.Bound.EQUAL);
    };
  }

  static int number(Map<String, Object> fields, String name) {
    return fields.get(name) instanceof Long value ? value.intValue() : 0;
  }
}
