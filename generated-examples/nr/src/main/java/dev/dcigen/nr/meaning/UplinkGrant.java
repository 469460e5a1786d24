package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.MappingType;
import dev.dcigen.nr.config.PuschKeys;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.TxConfig;
import dev.dcigen.nr.config.UplinkConfig;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads formats 0_0, 0_1 and 0_2 (TS 38.212, 7.3.1.1). */
final class UplinkGrant extends Grant {
  private static final String CARRIER = "ulSulIndicator";
  private static final String SETS = "srsResourceSetIndicator";
  private static final String PRECODING = "precodingInformation";
  private static final String FEEDBACK = "harqAckBitmap";

  private final PuschMeanings pusch;

  UplinkGrant(Reading dci, PuschMeanings pusch) {
    super(dci, pusch);
    this.pusch = pusch;
  }

  /** Reads the grant on the carrier, and with the parameters, that the DCI itself chooses. */
  static void read(Reading dci, PuschMeanings tables) {
    boolean choosesCarrier = choosesCarrier(dci, tables);
    if (choosesCarrier && dci.isChanged(CARRIER)) {
      // Every table is that of one carrier.
      return;
    }
    PuschMeanings pusch = choosesCarrier ? tables.onCarrier(dci.get(CARRIER)) : tables;
    boolean activation = pusch.rnti() == Rnti.CS && !dci.isChanged("ndi") && dci.get("ndi") == 0;
    new UplinkGrant(dci, activation ? pusch.forActivation() : pusch).read();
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
    if (pusch.rnti() == Rnti.CS && !dci.has(FEEDBACK)) {
      validateConfigured("");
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
    return (use == SpecialUse.RELEASE || use == SpecialUse.SP_CSI_DEACTIVATION)
        && (describesData(field) || field.equals(DORMANCY));
  }

  @Override
  @Nullable Meaning overridden(String field) {
    if (pusch.rnti() == Rnti.CS && describesData(field)) {
      // It chooses between the parameters of the configured grant and those of the format.
      dci.dependOn("ndi");
    }
    for (SpecialUse use : dci.uses) {
      if (dci.has(field) && overrides(use, field)) {
        return Meaning.UNUSED;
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
      case SETS -> resourceSets(value);
      case "sri" -> orReserved(sri());
      case PRECODING -> codebookBased() ? precodingMeaning() : null;
      case "secondSri", "secondPrecodingInformation", "secondPtrsDmrsAssociation" ->
          bothSets() ? second(field) : dci.reservedHere(field, "with one SRS resource set");
      case PORTS -> pusch.format == Format.FALLBACK ? null : antennaPorts();
      case "ptrsDmrsAssociation" -> ptrs(field);
      case "firstDai", "secondDai", "thirdDai" -> assignmentIndex(field);
      case "csiRequest" ->
          pusch.rnti() == Rnti.SP_CSI
              ? Plain.of("semi-persistent trigger state " + (value + 1), "triggerState", value + 1)
              : Plain.of(value == 0 ? "no CSI" : "trigger state " + value, "triggerState", value);
      case "cbgti" -> SmallFields.codeBlockGroups(value, dci.width(field), 1);
      case "ulSchIndicator" ->
          Plain.of(value == 0 ? "no UL-SCH" : "with UL-SCH", "ulSch", value != 0);
      case FEEDBACK -> {
        List<Integer> acked = Bits.positions(value, dci.width(field), 1);
        yield Plain.of("ACK for " + Plain.list("HARQ process number", acked), "ack", acked);
      }
      default -> null;
    };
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

  /** Table 7.3.1.1.2-36, with the order of TS 38.214, 6.1.2.1. */
  private static Meaning resourceSets(int value) {
    return switch (value) {
      case 0 -> Plain.of("first SRS resource set", "sets", List.of(1));
      case 1 -> Plain.of("second SRS resource set", "sets", List.of(2));
      case 2 -> Plain.of("both SRS resource sets, the first leading", "sets", List.of(1, 2));
      default -> Plain.of("both SRS resource sets, the second leading", "sets", List.of(2, 1));
    };
  }

  private boolean codebookBased() {
    return pusch.uplink().txConfig() == TxConfig.CODEBOOK;
  }

  private boolean twoSets() {
    return pusch.keys().secondSrsResources() > 0;
  }

  private boolean bothSets() {
    return twoSets() && dci.get(SETS) >= 2;
  }

  private boolean onlySecondSet() {
    return twoSets() && dci.get(SETS) == 1;
  }

  private @Nullable SrsResources sri() {
    return dci.filledRow("sri", onlySecondSet() ? pusch.sriOfSecondSet() : pusch.sri());
  }

  /** The ports of the indicated resource of a set, or 0 where that is not known. */
  private int srsPorts(boolean secondSet, Supplier<@Nullable SrsResources> indicated) {
    PuschKeys keys = pusch.keys();
    List<Integer> ports = secondSet ? keys.secondSrsResourcePorts() : keys.srsResourcePorts();
    if (ports.isEmpty()) {
      return secondSet ? keys.secondSetPorts() : keys.srsPorts();
    }
    SrsResources sri = indicated.get();
    return sri == null || sri.resources().get(0) >= ports.size()
        ? 0
        : ports.get(sri.resources().get(0));
  }

  private @Nullable Meaning precodingMeaning() {
    int ports = srsPorts(onlySecondSet(), this::sri);
    return ports == 0 ? null : orReserved(dci.filledRow(PRECODING, pusch.precoding(ports)));
  }

  /** The rank, or 0 where a reserved codepoint leaves it open. */
  private int layers() {
    if (codebookBased()) {
      return precodingMeaning() instanceof Precoding precoding ? precoding.layers() : 0;
    }
    SrsResources sri = sri();
    return sri == null ? 0 : sri.resources().size();
  }

  private @Nullable Meaning second(String field) {
    if (field.equals("secondPtrsDmrsAssociation")) {
      return ptrs(field);
    }
    int layers = layers();
    if (layers == 0) {
      return null;
    }
    Supplier<@Nullable SrsResources> sri =
        () -> dci.filledRow("secondSri", pusch.secondSri(layers));
    if (field.equals("secondSri")) {
      return orReserved(sri.get());
    }
    int ports = codebookBased() ? srsPorts(true, sri) : 0;
    return ports == 0
        ? null
        : orReserved(dci.filledRow(field, pusch.secondPrecoding(ports, layers)));
  }

  private @Nullable Meaning antennaPorts() {
    boolean precoded = pusch.transformPrecoding();
    // Transform precoding has one layer, whatever a changed row says.
    int layers = precoded && (dci.isChanged("sri") || dci.isChanged(PRECODING)) ? 1 : layers();
    if (precoded && layers > 1) {
      dci.warn(
          Warning.Kind.UNEXPECTED,
          "sri",
          "indicates " + layers + " layers, but transform precoding has one");
    }
    MappingType type = mappingType();
    if (type == null || (layers == 0 && !precoded)) {
      return null;
    }
    boolean pi2Bpsk = precoded && mcs("mcs") instanceof Mcs mcs && mcs.modulationOrder() == 1;
    return orReserved(
        dci.filledRow(
            PORTS,
            pi2Bpsk
                ? pusch.pi2BpskAntennaPorts(type)
                : pusch.antennaPorts(type, precoded ? 1 : layers)));
  }

  private @Nullable Meaning ptrs(String field) {
    return pusch.transformPrecoding()
        ? dci.reservedHere(field, "with transform precoding")
        : typed(field, pusch.ptrsAssociation(bothSets() ? 2 : 1));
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
