package csi;

import dev.dcigen.nr.csi.BeamReportCodec;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1;
import dev.dcigen.nr.csi.EnhancedTypeIIPart1Codec;
import dev.dcigen.nr.csi.EnhancedTypeIIPart2Codec;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.nr.csi.TypeIIPart1;
import dev.dcigen.nr.csi.TypeIIPart1Codec;
import dev.dcigen.nr.csi.TypeIIPart2Codec;
import dev.dcigen.nr.csi.TypeIPart1;
import dev.dcigen.nr.csi.TypeIPart1Codec;
import dev.dcigen.nr.csi.TypeIPart2Codec;
import dev.dcigen.nr.csi.WidebandReportCodec;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Binds each released CSI table, and each of the vendor's, for each kind that the library knows.
 */
public final class CsiUser {
  private static final Map<String, Map<String, Object>> KINDS = new LinkedHashMap<>();

  private CsiUser() {}

  public static void main(String[] args) throws IOException {
    for (String line : Files.readAllLines(Path.of("kinds.txt"))) {
      if (!line.startsWith("#")) {
        KINDS.put(line.split(" ")[0], keys(line));
      }
    }
    TypeIPart1 typeI = TypeIPart1Codec.of(config("typeI")).builder().build();
    TypeIIPart1 typeII = TypeIIPart1Codec.of(config("typeII")).builder().build();
    EnhancedTypeIIPart1 r16 =
        EnhancedTypeIIPart1Codec.of(config("r16")).builder().ri(1).nonZeroCoefficients(3).build();

    bind("BeamReport", BeamReportCodec::of);
    bind("WidebandReport", WidebandReportCodec::of);
    bind("TypeIPart1", TypeIPart1Codec::of);
    bind("TypeIIPart1", TypeIIPart1Codec::of);
    bind("EnhancedTypeIIPart1", EnhancedTypeIIPart1Codec::of);
    bind("TypeIPart2", c -> TypeIPart2Codec.of(c).codec(typeI));
    bind("TypeIIPart2", c -> TypeIIPart2Codec.of(c).codec(typeII));
    bind("EnhancedTypeIIPart2", c -> EnhancedTypeIIPart2Codec.of(c).codec(r16));

    bind("OwnBeamReport", CsiVendorOwnBeamReportCodec::of);
    bind("OwnWidebandReport", CsiVendorOwnWidebandReportCodec::of);
    bind("OwnTypeIPart1", CsiVendorOwnTypeIPart1Codec::of);
    bind("OwnTypeIIPart1", CsiVendorOwnTypeIIPart1Codec::of);
    bind("OwnEnhancedTypeIIPart1", CsiVendorOwnEnhancedTypeIIPart1Codec::of);
    bind("OwnTypeIPart2", c -> CsiVendorOwnTypeIPart2Codec.of(c).codec(typeI));
    bind("OwnTypeIIPart2", c -> CsiVendorOwnTypeIIPart2Codec.of(c).codec(typeII));
    bind("OwnEnhancedTypeIIPart2", c -> CsiVendorOwnEnhancedTypeIIPart2Codec.of(c).codec(r16));
    bind("TwiceTypeIPart2", c -> CsiVendorTwiceTypeIPart2Codec.of(c).codec(typeI));
    bind(
        "KeyedEnhancedTypeIIPart2",
        c -> CsiVendorKeyedEnhancedTypeIIPart2Codec.of(withOwnKeys(c)).codec(r16));

    System.out.println("pin.beams = " + CsiVendorPinnedBeamsCodec.INSTANCE.layouts());
    System.out.println("pin.part1 = " + CsiVendorPinnedPart1Codec.INSTANCE.writer().ri(0).toBits());
  }

  private static void bind(String table, Function<CsiConfig, Codec<?>> binder) {
    for (String kind : KINDS.keySet()) {
      String outcome;
      try {
        outcome =
            binder.apply(config(kind)).layouts().get(0).slots().stream()
                .filter(slot -> slot.width() > 0)
                .toList()
                .toString();
      } catch (ConfigException e) {
        outcome = "refused: " + e.getMessage();
      }
      System.out.println(table + "." + kind + " = " + outcome);
    }
  }

  private static CsiConfig config(String kind) {
    return ImmutableCsiConfig.schema().bind(KINDS.get(kind));
  }

  private static CsiVendor.Keys withOwnKeys(CsiConfig config) {
    return ImmutableCsiVendorKeys.schema().bind(ImmutableCsiConfig.schema().toMap(config));
  }

  private static Map<String, Object> keys(String line) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (String pair : line.substring(line.indexOf(' ') + 1).split(" ")) {
      String value = pair.split("=")[1];
      keys.put(pair.split("=")[0], value.endsWith(",") ? List.of(value.split(",")) : value);
    }
    Map<String, Object> subReport = Map.of("ports", 2, "allowedRanks", List.of(1));
    keys.computeIfPresent(
        "subReports", (key, count) -> Collections.nCopies(Integer.parseInt("" + count), subReport));
    return keys;
  }
}
