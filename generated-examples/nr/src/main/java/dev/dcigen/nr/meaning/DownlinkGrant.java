package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.MappingType;
import dev.dcigen.nr.config.ResourceAllocation;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.meaning.internal.Bits;
import dev.dcigen.nr.meaning.internal.ChangedRow;
import dev.dcigen.nr.meaning.internal.Format;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Reads formats 1_0 to 1_2 and 4_0 to 4_2 (TS 38.212, 7.3.1.2 and 7.3.1.5). */
final class DownlinkGrant extends Grant {
  private static final String CONTENT = "shortMessagesIndicator";

  /** The fields that make up the bitmap of an SCell dormancy indication, in order. */
  private static final List<String> DORMANCY_BITMAP =
      List.of("tb1.mcs", "tb1.ndi", "tb1.rv", HARQ, PORTS, "dmrsSequenceInit");

  private static final Set<SpecialUse> REQUESTS =
      Set.of(
          SpecialUse.HARQ_ACK_RETRANSMISSION,
          SpecialUse.ONE_SHOT_HARQ_ACK,
          SpecialUse.SCELL_DORMANCY);

  private final PdschMeanings pdsch;
  private final FeedbackFields feedback;

  /** The prefix of the fields of the first transport block. */
  private final String tb1;

  DownlinkGrant(Reading dci, PdschMeanings pdsch) {
    super(dci, pdsch);
    this.pdsch = pdsch;
    this.feedback = new FeedbackFields(this, pdsch);
    this.tb1 = dci.has("tb1.mcs") ? "tb1." : "";
  }

  @Override
  int configurations() {
    return pdsch.spsConfigurations();
  }

  @Override
  void findSpecialUses() {
    Rnti rnti = pdsch.rnti();
    if ((rnti == Rnti.C || rnti == Rnti.MCS_C) && findRequest()) {
      return;
    }
    if (dci.has("tb2.mcs")) {
      findDisabledBlocks(() -> disabled("tb1."), () -> disabled("tb2."));
    }
    if (rnti == Rnti.CS || rnti == Rnti.G_CS) {
      findConfiguredUse(rnti == Rnti.CS && pdsch.format != Format.FALLBACK);
    }
  }

  private void findConfiguredUse(boolean mayIndicateTci) {
    if (dci.openUses.contains(SpecialUse.TB1_DISABLED)) {
      // Either block may be the one to validate.
      dci.openUses.add(SpecialUse.ACTIVATION);
      if (ChangedRow.possible(this::allocatesNone)) {
        dci.openUses.add(SpecialUse.RELEASE);
      }
      return;
    }
    String block = dci.is(SpecialUse.TB1_DISABLED) ? "tb2." : tb1;
    if (mayIndicateTci && dci.decide(SpecialUse.TCI_STATE_INDICATION, () -> indicatesTci(block))) {
      return;
    }
    if (dci.openUses.contains(SpecialUse.TCI_STATE_INDICATION)) {
      dci.openUses.add(SpecialUse.ACTIVATION);
    } else {
      new ConfiguredUses(this).validate(block);
    }
  }

  private boolean indicatesTci(String block) {
    return ChangedRow.all(
        () -> dci.get(block + "ndi") == 0,
        () -> dci.allOnes(block + "rv"),
        () -> new ConfiguredUses(this).releases(block));
  }

  /**
   * Finds the uses of a dynamic grant that schedule no PDSCH (TS 38.213, 9.1.4, 9.1.5, 10.3), and
   * says whether the DCI has or may have one.
   */
  private boolean findRequest() {
    dci.decide(SpecialUse.HARQ_ACK_RETRANSMISSION, this::asksForRetransmission);
    if (pdsch.format != Format.FALLBACK) {
      dci.decide(SpecialUse.ONE_SHOT_HARQ_ACK, () -> requests(() -> oneShot() == 1));
    }
    if (pdsch.format == Format.FULL
        && dci.decide(SpecialUse.SCELL_DORMANCY, () -> requests(this::indicatesDormancy))
        && cell.servingCells() == 1
        && cell.dormancyGroups() == 0) {
      dci.warn(
          Warning.Kind.IMPOSSIBLE_ALLOCATION,
          FREQUENCY,
          "allocates nothing, which indicates SCell dormancy, but servingCells is 1");
    }
    return !Collections.disjoint(dci.uses, REQUESTS)
        || !Collections.disjoint(dci.openUses, REQUESTS);
  }

  private boolean asksForRetransmission() {
    return dci.get("harqAckRetransmission") == 1;
  }

  private int oneShot() {
    return dci.get("oneShotHarqAckRequest");
  }

  private boolean indicatesDormancy() {
    return ChangedRow.all(() -> oneShot() == 0, () -> !namesOtherCarrier());
  }

  private boolean requests(BooleanSupplier flags) {
    return ChangedRow.all(() -> !asksForRetransmission(), this::blank, flags);
  }

  /** TS 38.214, 5.1.3.2: RV 1 or, with a multi-PDSCH list, RV 2 for every scheduled PDSCH. */
  private boolean disabled(String block) {
    return ChangedRow.all(
        () -> dci.get(block + "mcs") == DISABLING_MCS, () -> disables(dci.get(block + "rv")));
  }

  private boolean disables(int rv) {
    return pdsch.multipleCounts().isEmpty()
        // A block of 1_3 with one bit has only RV 0 and 3.
        ? pdsch.redundancyVersion().meaning(rv).equals(Optional.of(1))
        : cell.downlink().disablesBlock(DISABLING_MCS, rv, scheduled());
  }

  private int codewords() {
    return (dci.is(SpecialUse.TB1_DISABLED) ? 0 : 1)
        + (dci.has("tb2.mcs") && !dci.is(SpecialUse.TB2_DISABLED) ? 1 : 0);
  }

  @Override
  @Nullable Meaning overridden(String field) {
    if (dci.has(OrderFields.PREAMBLE)) {
      return new OrderFields(dci, cell).meaning(field);
    }
    if (dci.has(CONTENT)) {
      Meaning content = PdschMeanings.shortMessagesIndicator().rows().get(dci.get(CONTENT));
      if (content == PagingContent.SHORT_MESSAGES && describesData(field)) {
        return dci.reservedHere(field, "with only a short message");
      }
      return content == PagingContent.SCHEDULING && field.equals("shortMessages")
          ? dci.reservedHere(field, "with only paging")
          : null;
    }
    for (SpecialUse use : dci.uses) {
      if (overrides(use, field)) {
        return overriddenBy(use, field);
      }
    }
    return null;
  }

  @Override
  boolean overrides(SpecialUse use, String field) {
    // Without a PDSCH, the time domain row still places the HARQ-ACK in a semi-static codebook.
    boolean unused = describesData(field) && !field.equals(TIME);
    return switch (use) {
      case RELEASE, TCI_STATE_INDICATION -> unused || (field.equals(DORMANCY) && dci.has(field));
      case ONE_SHOT_HARQ_ACK, HARQ_ACK_RETRANSMISSION -> unused;
      case TB1_DISABLED -> field.startsWith("tb1.");
      case TB2_DISABLED -> field.startsWith("tb2.");
      case SCELL_DORMANCY -> unused || DORMANCY_BITMAP.contains(field) || field.equals(DORMANCY);
      default -> false;
    };
  }

  private Meaning overriddenBy(SpecialUse use, String field) {
    boolean mcs = field.equals(tb1 + "mcs");
    int value = dci.get(field);
    return switch (use) {
      case TB1_DISABLED, TB2_DISABLED -> DISABLED_BLOCK;
      case ONE_SHOT_HARQ_ACK ->
          mcs && cell.enhancedType3Codebooks() > 0 && !dci.has("enhancedType3Codebook")
              ? type3Codebook(field)
              : Meaning.UNUSED;
      case HARQ_ACK_RETRANSMISSION ->
          mcs
              ? Plain.of(
                  "HARQ-ACK of slot n - l, l = " + (value - 7), "harqAckSlotOffset", value - 7)
              : Meaning.UNUSED;
      case SCELL_DORMANCY ->
          DORMANCY_BITMAP.contains(field)
              ? dormancyBitmap()
              : field.equals(DORMANCY)
                  ? dci.reservedHere(field, "beside a bitmap of SCells")
                  : Meaning.UNUSED;
      default -> Meaning.UNUSED;
    };
  }

  private Meaning type3Codebook(String field) {
    int index = dci.get(field);
    return dci.within(field, index, cell.enhancedType3Codebooks(), "enhanced Type 3 codebook")
        ? Plain.of("enhanced Type 3 codebook " + index, "enhancedType3Codebook", index)
        : Meaning.RESERVED;
  }

  private Meaning dormancyBitmap() {
    StringBuilder bitmap = new StringBuilder();
    for (String field : DORMANCY_BITMAP) {
      bitmap.append(dci.bits(field));
    }
    return Plain.of(
        "in SCell bitmap " + bitmap + " (0 is dormant)", "scellBitmap", bitmap.toString());
  }

  @Override
  @Nullable Meaning ownMeaning(String field) {
    int value = dci.get(field);
    return switch (field) {
      case FREQUENCY -> frequency(pdsch.frequency());
      case "vrbToPrbMapping" ->
          allocatesGroups()
              ? Meaning.UNUSED
              : Plain.of(value == 0 ? "non-interleaved" : "interleaved", "interleaved", value != 0);
      case PORTS -> {
        MappingType type = pdsch.format == Format.FALLBACK ? null : mappingType();
        yield type == null || codewords() == 0
            ? null
            : orReserved(
                dci.filledRow(
                    field,
                    PortTables.downlink(pdsch.dmrs(type), pdsch.twoTciStates(), codewords())));
      }
      case "dai" -> feedback.dai(field);
      case "tciSelection" -> typed(field, PdschMeanings.tciSelection());
      case "coScheduledUeInformation" ->
          codewords() == 2
              ? dci.reservedHere(field, "with two codewords")
              : typed(field, PdschMeanings.coScheduledUes());
      case TIMING -> feedback.timing(field);
      case "rateMatchingIndicator" -> {
        List<Integer> groups = new ArrayList<>();
        for (int position : Bits.positions(value, dci.width(field), 1)) {
          groups.add(position + 1);
        }
        yield Plain.of(Plain.list("pattern group", groups), "groups", List.copyOf(groups));
      }
      case "zpCsiRsTrigger" ->
          dci.within(field, value - 1, pdsch.zpCsiRsSets(), "aperiodic ZP CSI-RS set")
              ? Plain.of(
                  value == 0 ? "no ZP CSI-RS" : "ZP CSI-RS resource set " + value,
                  "resourceSet",
                  value)
              : Meaning.RESERVED;
      case "enhancedType3Codebook" ->
          dci.get("oneShotHarqAckRequest") == 1 ? type3Codebook(field) : Meaning.UNUSED;
      case "mcchChangeNotification" ->
          pdsch.rnti() == Rnti.MCCH || pdsch.rnti() == Rnti.MULTICAST_MCCH
              ? null
              : dci.reservedHere(field, "without MCCH-RNTI");
      case "harqFeedbackEnabled" ->
          Plain.of(value == 0 ? "no HARQ-ACK" : "with HARQ-ACK", "harqAck", value != 0);
      case "cbgti" -> codeBlockGroups(field);
      case CONTENT -> typed(field, PdschMeanings.shortMessagesIndicator());
      case "shortMessages" -> {
        if ((value & 0b1111) != 0) {
          dci.warn(
              Warning.Kind.RESERVED_BITS,
              field,
              "is " + dci.bits(field) + ", but its last four bits have no use");
        }
        yield typed(field, PdschMeanings.shortMessages());
      }
      case "tbScaling" -> {
        Double factor = dci.row(field, PdschMeanings.tbScaling());
        yield factor == null
            ? Meaning.RESERVED
            : Plain.of("S = " + Plain.number(factor), "factor", Plain.number(factor));
      }
      case "systemInformationIndicator" ->
          Plain.of(value == 0 ? "SIB1" : "SI message", "sib1", value == 0);
      default -> null;
    };
  }

  private boolean allocatesGroups() {
    if (dci.isChanged(FREQUENCY)
        && pdsch.resourceAllocation() == ResourceAllocation.DYNAMIC_SWITCH) {
      throw new ChangedRow(FREQUENCY);
    }
    return dci.meanings.get(FREQUENCY) instanceof FrequencyAllocation.Groups;
  }

  @Override
  CodeTable<TimeAllocation> timeTable() {
    return dci.has("systemInformationIndicator") && dci.get("systemInformationIndicator") == 0
        ? pdsch.sib1Time()
        : pdsch.time();
  }

  @Override
  @Nullable Meaning mcs(String field) {
    Meaning meaning = super.mcs(field);
    Rnti rnti = pdsch.rnti();
    // TS 38.214, 5.1.3.1
    if ((rnti == Rnti.P || rnti == Rnti.RA || rnti == Rnti.SI)
        && meaning instanceof Mcs mcs
        && mcs.modulationOrder() > 2) {
      dci.warn(
          Warning.Kind.UNEXPECTED,
          field,
          "means " + mcs.modulation() + ", but " + rnti + "-RNTI has only QPSK");
    }
    return meaning;
  }

  @Override
  boolean hasInapplicableTiming() {
    return feedback.hasInapplicableTiming();
  }

  private @Nullable Meaning codeBlockGroups(String field) {
    int groups =
        highPriority()
            ? cell.highPriority().maxCodeBlockGroups()
            : cell.downlink().maxCodeBlockGroups();
    int blocks = dci.has("tb2.mcs") ? 2 : 1;
    if (groups * blocks > dci.width(field)) {
      return null;
    }
    int value = dci.low(field, groups * blocks);
    return groups == 0 ? Meaning.UNUSED : SmallFields.codeBlockGroups(value, groups, blocks);
  }
}
