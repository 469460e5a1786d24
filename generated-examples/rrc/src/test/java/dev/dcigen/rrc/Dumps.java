package dev.dcigen.rrc;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.runtime.DciException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Small messages in value notation, with slots for what a test adds. */
final class Dumps {
  static final String NON_FALLBACK = "dci-Formats formats0-1-And-1-1";

  private final Map<String, String> slots = new HashMap<>(Map.of("formats", NON_FALLBACK));

  private Dumps() {}

  /** A cell group with all that 0_1 and 1_1 need. */
  static Dumps cell() {
    return new Dumps();
  }

  /** Adds members at the end of the value that the slot names. */
  Dumps with(String slot, String members) {
    slots.put(slot, members);
    return this;
  }

  String text() {
    String template =
        """
        { cellGroupId 0,
          physicalCellGroupConfig { pdsch-HARQ-ACK-Codebook dynamic $physical },
          spCellConfig { spCellConfigDedicated {
            initialDownlinkBWP {
              pdcch-Config setup : {
                controlResourceSetToAddModList { { controlResourceSetId 1 $coreset } },
                searchSpacesToAddModList { { searchSpaceId 2, controlResourceSetId 1,
                  searchSpaceType ue-Specific : { %s } } $spaces } $pdcch },
              pdsch-Config setup : { resourceAllocation resourceAllocationType1, rbg-Size config1,
                prb-BundlingType staticBundling : { } $pdsch } $downlink },
            uplinkConfig { initialUplinkBWP {
              pucch-Config setup : { dl-DataToUL-ACK { 4, 5, 6 } $pucch },
              pusch-Config setup : { resourceAllocation resourceAllocationType1 $pusch } $uplink } $carrier },
            tag-Id 0 $serving } } $group }
        """
            .formatted(slots.get("formats"));
    return Pattern.compile("\\$(\\w+)")
        .matcher(template)
        .replaceAll(
            slot -> slots.containsKey(slot.group(1)) ? ", " + slots.get(slot.group(1)) : "");
  }

  /** SIB1 of band n78, and this cell group. */
  RrcDumps dumps() {
    return RrcDumps.create().add("sib1", sib1()).add("setup", text());
  }

  Map<String, Object> keys() {
    return Dumps.keys(dumps());
  }

  /** The cell's keys by their dotted names. */
  static Map<String, Object> keys(RrcDumps dumps) {
    Map<String, Object> flat = new LinkedHashMap<>();
    // Binding shows that each key exists and is in range.
    flatten("", ImmutableCellConfig.schema().toMap(dumps.read().cell()), flat);
    return flat;
  }

  private static void flatten(String prefix, Map<?, ?> group, Map<String, Object> flat) {
    group.forEach(
        (key, value) -> {
          if (value instanceof Map<?, ?> inner) {
            flatten(prefix + key + ".", inner, flat);
          } else {
            flat.put(prefix + key, value);
          }
        });
  }

  static String sib1() {
    return sib1(78, 30, "controlResourceSetZero 10", "");
  }

  /** Bandwidth parts of 106 blocks, on a carrier that starts at block 3. */
  static String sib1(int band, int spacing, String pdcch, String more) {
    String part =
        "genericParameters { locationAndBandwidth 28875, subcarrierSpacing kHz" + spacing + " }";
    String carriers =
        "scs-SpecificCarrierList { { offsetToCarrier 3, subcarrierSpacing kHz" + spacing + " } }";
    return """
        { cellAccessRelatedInfo { }, servingCellConfigCommon {
          downlinkConfigCommon {
            frequencyInfoDL { frequencyBandList { { freqBandIndicatorNR %d } }, %s },
            initialDownlinkBWP { %s, pdcch-ConfigCommon setup : { %s },
              pdsch-ConfigCommon setup : { pdsch-TimeDomainAllocationList {
                { mappingType typeA, startSymbolAndLength 40 },
                { k0 1, mappingType typeB, startSymbolAndLength 46 } } } } },
          uplinkConfigCommon { frequencyInfoUL { %s }, initialUplinkBWP { %s } },
          %s ss-PBCH-BlockPower 0 } }
        """
        .formatted(band, carriers, part, pdcch, carriers, part, more);
  }

  static String mib(int index) {
    return """
        value BCCH-BCH-Message ::= { message mib : { systemFrameNumber '000000'B,
          subCarrierSpacingCommon scs30or120, ssb-SubcarrierOffset 0, dmrs-TypeA-Position pos3,
          pdcch-ConfigSIB1 { controlResourceSetZero %d, searchSpaceZero 0 }, cellBarred notBarred } }
        """
        .formatted(index);
  }

  /** A later cell group with these members in its ServingCellConfig. */
  static String change(String members) {
    return "{ cellGroupId 0, spCellConfig { spCellConfigDedicated { "
        + members
        + ", tag-Id 0 } } }";
  }

  static String refusal(org.junit.jupiter.api.function.Executable action) {
    return assertThrows(DciException.class, action).getMessage();
  }
}
