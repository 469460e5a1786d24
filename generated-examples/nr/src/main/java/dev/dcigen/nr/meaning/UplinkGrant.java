package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.MappingType;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.UplinkConfig;
import dev.dcigen.nr.meaning.internal.Bits;
import dev.dcigen.nr.meaning.internal.ChangedRow;
import dev.dcigen.nr.meaning.internal.Format;
import dev.dcigen.nr.meaning.internal.Keys;
import dev.dcigen.runtime.ConfigException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads formats 0_0, 0_1 and 0_2 (TS 38.212, 7.3.1.1). */
final class UplinkGrant extends Grant {
  private static final String CARRIER = "ulSulIndicator";
  private static final String WAVEFORM = "transformPrecoderIndicator";
  private static final String SECOND = "tb2.";
  private static final String FEEDBACK = "harqAckBitmap";

  private final PuschMeanings pusch;
  private final UplinkLayers layers;

  UplinkGrant(Reading dci, PuschMeanings pusch) {
    super(dci, pusch);
    this.pusch = pusch;
    this.layers = new UplinkLayers(this, pusch);
  }

  /** Reads the grant on the carrier, and with the parameters, that the DCI itself chooses. */
  static void read(Reading dci, PuschMeanings tables) {
    boolean choosesCarrier = choosesCarrier(dci, tables);
    if (choosesCarrier && dci.isChanged(CARRIER)) {
      // Every table is that of one carrier.
      return;
    }
    PuschMeanings pusch = choosesCarrier ? tables.onCarrier(dci.get(CARRIER)) : tables;
    UplinkGrant configured = new UplinkGrant(dci, pusch);
    if (configured.activates()) {
      new UplinkGrant(dci, pusch.forActivation()).read();
    } else if (!pusch.choosesWaveform() || !dci.has(WAVEFORM)) {
      configured.read();
    } else if (!dci.isChanged(WAVEFORM)) {
      new UplinkGrant(dci, pusch.withTransformPrecoding(dci.get(WAVEFORM) == 0)).read();
    }
  }

  private boolean activates() {
    if (pusch.rnti() != Rnti.CS) {
      return false;
    }
    try {
      return dci.get(enabledBlock() + "ndi") == 0;
    } catch (ChangedRow e) {
      return false;
    }
  }

  /** The prefix of the fields of the first transport block that is enabled. */
  private String enabledBlock() {
    return dci.has("tb2.mcs") && disabled("") ? SECOND : "";
  }

  /** TS 38.214, 6.1.4.2. With a bit for each of several PUSCHs, there is no RV 1. */
  private boolean disabled(String block) {
    return ChangedRow.all(
        () -> dci.get(block + "mcs") == DISABLING_MCS,
        () -> scheduled(block + "rv") == 1 && dci.get(block + "rv") == 1);
  }

  /** Transport block 2 has one NDI and RV, however many PUSCHs there are. */
  @Override
  int scheduled(String field) {
    return field.startsWith(SECOND) ? 1 : scheduled();
  }

  private static boolean choosesCarrier(Reading dci, PuschMeanings pusch) {
    return dci.has(CARRIER) && pusch.cell.twoPuschCarriers() && pusch.rnti() != Rnti.TC;
  }

  @Override
  int configurations() {
    return Keys.has(cell, "configuredGrant.configurations")
        ? cell.configuredGrant().configurations()
        : 0;
  }

  @Override
  void findSpecialUses() {
    if (dci.has("tb2.mcs")) {
      findDisabledBlocks(() -> disabled(""), () -> disabled(SECOND));
    }
    if (pusch.rnti() == Rnti.CS && !dci.has(FEEDBACK)) {
      new ConfiguredUses(this).validate(dci.uses.contains(SpecialUse.TB1_DISABLED) ? SECOND : "");
    } else if (pusch.rnti() == Rnti.SP_CSI) {
      try {
        validateCsi();
      } catch (ChangedRow e) {
        if (ChangedRow.possible(this::deactivatesCsi)) {
          dci.openUses.add(SpecialUse.SP_CSI_DEACTIVATION);
        }
      }
    }
  }

  /** TS 38.214, Tables 5.2.1.5.2-1 and -2. */
  private void validateCsi() {
    String wrong = dci.get(HARQ) != 0 ? HARQ : dci.get("rv") != 0 ? "rv" : null;
    if (wrong != null) {
      dci.warn(
          Warning.Kind.UNEXPECTED,
          wrong,
          "is " + dci.get(wrong) + ", but must be 0 with SP-CSI-RNTI");
    } else {
      dci.uses.add(
          deactivatesCsi() ? SpecialUse.SP_CSI_DEACTIVATION : SpecialUse.SP_CSI_ACTIVATION);
    }
  }

  private boolean deactivatesCsi() {
    return ChangedRow.all(() -> dci.allOnes("mcs"), this::blank);
  }

  @Override
  boolean overrides(SpecialUse use, String field) {
    return switch (use) {
      case RELEASE, SP_CSI_DEACTIVATION -> describesData(field) || field.equals(DORMANCY);
      case TB1_DISABLED -> field.equals("mcs") || field.equals("ndi") || field.equals("rv");
      case TB2_DISABLED -> field.startsWith(SECOND);
      default -> false;
    };
  }

  @Override
  @Nullable Meaning overridden(String field) {
    if (pusch.rnti() == Rnti.CS && describesData(field)) {
      // It chooses between the parameters of the configured grant and those of the format.
      dci.dependOn("ndi");
    }
    for (SpecialUse use : dci.uses) {
      if (dci.has(field) && overrides(use, field)) {
        boolean block = use == SpecialUse.TB1_DISABLED || use == SpecialUse.TB2_DISABLED;
        return block ? DISABLED_BLOCK : Meaning.UNUSED;
      }
    }
    return null;
  }

  @Override
  @Nullable Meaning ownMeaning(String field) {
    int value = dci.get(field);
    return switch (field) {
      case FREQUENCY -> frequency();
      case "frequencyHopping" -> hopping(field);
      case CARRIER ->
          choosesCarrier(dci, pusch)
              ? SmallFields.carrier(value)
              : pusch.rnti() == Rnti.TC ? dci.reservedHere(field, "with TC-RNTI") : Meaning.UNUSED;
      case "dfiFlag" ->
          pusch.rnti() == Rnti.CS
              ? Plain.of(value == 0 ? "grant" : "downlink feedback", "downlinkFeedback", value != 0)
              : dci.reservedHere(field, "without CS-RNTI");
      case WAVEFORM -> waveform();
      case "dmrsSequenceInit" ->
          pusch.choosesWaveform() && pusch.transformPrecoding()
              ? dci.reservedHere(field, "with transform precoding")
              : null;
      case PORTS -> {
        Meaning ports = layers.meaning(field);
        checkCodewords();
        yield ports;
      }
      case "firstDai", "secondDai", "thirdDai" -> assignmentIndex(field);
      case "csiRequest" ->
          pusch.rnti() == Rnti.SP_CSI
              ? Plain.of("semi-persistent trigger state " + (value + 1), "triggerState", value + 1)
              : Plain.of(value == 0 ? "no CSI" : "trigger state " + value, "triggerState", value);
      case "cbgti" -> {
        int blocks = pusch.twoTransportBlocks() ? 2 : 1;
        yield SmallFields.codeBlockGroups(value, dci.width(field) / blocks, blocks);
      }
      case "ulSchIndicator" ->
          Plain.of(value == 0 ? "no UL-SCH" : "with UL-SCH", "ulSch", value != 0);
      case FEEDBACK -> {
        List<Integer> acked = Bits.positions(value, dci.width(field), 1);
        yield Plain.of("ACK for " + Plain.list("HARQ process number", acked), "ack", acked);
      }
      default -> layers.meaning(field);
    };
  }

  /** TS 38.214, 6.1.3. */
  private Meaning waveform() {
    if (!pusch.choosesWaveform()) {
      return dci.reservedHere(WAVEFORM, "in an activation and with SP-CSI-RNTI");
    }
    boolean enabled = pusch.transformPrecoding();
    if (enabled && hasDmrsType2()) {
      dci.warn(
          Warning.Kind.UNEXPECTED,
          WAVEFORM,
          "enables transform precoding, which DM-RS type 2 rules out");
    }
    return Plain.of(enabled ? "DFT-s-OFDM" : "CP-OFDM", "transformPrecoding", enabled);
  }

  private boolean hasDmrsType2() {
    try {
      MappingType type = mappingType();
      return type != null && pusch.dmrs(type).type() == 2;
    } catch (ConfigException e) {
      // The antenna ports name the missing key.
      return false;
    }
  }

  /** More than 4 layers carry two codewords, and fewer one (TS 38.211, Table 7.3.1.3-1). */
  private void checkCodewords() {
    int rank = dci.has("tb2.mcs") ? layers.rank() : 0;
    if (rank == 0) {
      return;
    }
    boolean both = !dci.is(SpecialUse.TB1_DISABLED) && !dci.is(SpecialUse.TB2_DISABLED);
    if (dci.has("ulSchIndicator") && dci.get("ulSchIndicator") == 0) {
      if (rank > 4) {
        dci.warn(
            Warning.Kind.UNEXPECTED, "ulSchIndicator", "is 0, which " + rank + " layers rule out");
      }
    } else if (both != (rank > 4)) {
      dci.warn(
          Warning.Kind.UNEXPECTED,
          "tb2.mcs",
          (both ? "enables a second transport block" : "leaves one transport block at most")
              + ", but the rank is "
              + rank);
    }
  }

  private FrequencyDomain domain() {
    return dci.get("frequencyHopping") == 1 ? pusch.frequencyWithHopping() : pusch.frequency();
  }

  private @Nullable Meaning frequency() {
    Meaning allocation = frequency(domain());
    if (allocation instanceof FrequencyAllocation.Groups && pusch.transformPrecoding()) {
      dci.warn(
          Warning.Kind.UNEXPECTED, FREQUENCY, "is of type 0, which transform precoding rules out");
    }
    return allocation;
  }

  private Meaning hopping(String field) {
    if (dci.get(field) == 0) {
      return Plain.of("no hopping", "hopping", false);
    }
    FrequencyDomain domain = domain();
    FrequencyAllocation allocation = domain.decode(dci.get(FREQUENCY) & Bits.ones(domain.bits()));
    if (allocation instanceof FrequencyAllocation.Groups
        || allocation instanceof FrequencyAllocation.Interlaces) {
      return Meaning.UNUSED;
    }
    if (allocation instanceof FrequencyAllocation.Hopping hop
        && (pusch.rnti() == Rnti.TC || !pusch.keys().frequencyHoppingOffsets().isEmpty())) {
      CodeTable<Integer> offsets = pusch.hoppingOffset();
      Integer offset = offsets.rows().get(hop.offsetIndex());
      if (offset != null) {
        return Plain.of(
            "hopping by " + Plain.count(offset, "RB"), "hopping", true, "offset", offset);
      }
      dci.warn(
          offsets.configured() ? Warning.Kind.BEYOND_LIST : Warning.Kind.RESERVED_CODEPOINT,
          FREQUENCY,
          "has hopping offset index " + hop.offsetIndex() + ", which has no offset in " + offsets);
    }
    return Plain.of("hopping", "hopping", true);
  }

  /** With Msg3 repetition: TS 38.214, Tables 6.1.2.1-1A and 6.1.4.1-4. */
  @Override
  @Nullable Meaning mcs(String field) {
    UplinkConfig uplink = pusch.uplink();
    if (pusch.rnti() != Rnti.TC || !uplink.msg3Repetition() || dci.width(field) != 5) {
      return super.mcs(field);
    }
    List<Integer> counts =
        uplink.msg3RepetitionCounts().isEmpty()
            ? List.of(1, 2, 3, 4)
            : uplink.msg3RepetitionCounts();
    List<Integer> indices =
        uplink.msg3McsIndices().isEmpty()
            ? List.of(0, 1, 2, 3, 4, 5, 6, 7)
            : uplink.msg3McsIndices();
    int count = dci.get(field) >> 3;
    int index = dci.get(field) & 0b111;
    if (!dci.within(field, count, counts.size(), "repetition count")
        || !dci.within(field, index, indices.size(), "MCS value")) {
      return Meaning.RESERVED;
    }
    Mcs mcs = pusch.mcs().meaning(indices.get(index)).orElseThrow();
    Map<String, Object> values = new LinkedHashMap<>(mcs.toMap());
    values.put("repetitions", counts.get(count));
    return new Plain(
        mcs.text() + ", " + Plain.count(counts.get(count), "repetition"),
        Collections.unmodifiableMap(values));
  }

  private @Nullable Meaning assignmentIndex(String field) {
    boolean totals = cell.ulTotalDaiIncluded() && pusch.format == Format.FULL;
    boolean subCodebooks =
        highPriority()
            ? cell.highPriority().twoHarqAckSubCodebooks()
            : cell.twoHarqAckSubCodebooks();
    int bits =
        switch (field) {
          case "firstDai" -> cell.firstDaiBits(codebook(), totals);
          case "secondDai" -> cell.secondDaiBits(codebook(), subCodebooks, totals);
          default -> cell.thirdDaiBits(multicastCodebook());
        };
    bits = Math.min(bits, dci.width(field));
    int value = dci.low(field, bits);
    return switch (bits) {
      case 0 -> Meaning.UNUSED;
      // TS 38.213, 9.1.2.2
      case 1 ->
          Plain.of(
              value == 0 ? "no semi-static codebook" : "semi-static codebook",
              "codebook",
              value != 0);
      case 2 -> SmallFields.assignmentIndices(value, bits, "total");
      default -> SmallFields.assignmentIndices(value, bits, "group0", "group1");
    };
  }
}
