package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.DmrsConfig;
import dev.dcigen.nr.config.HarqAckCodebook;
import dev.dcigen.nr.config.MappingType;
import dev.dcigen.nr.meaning.internal.Bits;
import dev.dcigen.nr.meaning.internal.ChangedRow;
import dev.dcigen.nr.meaning.internal.Format;
import dev.dcigen.nr.meaning.internal.Keys;
import dev.dcigen.runtime.ConfigException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Reads the fields that both links have. A subclass reads the others, and finds special uses. */
abstract class Grant {
  static final String FREQUENCY = "frequencyDomainAssignment";
  static final String TIME = "timeDomainAssignment";
  static final String PORTS = "antennaPorts";
  static final String HARQ = "harqProcess";
  static final String TIMING = "harqFeedbackTiming";
  static final String DORMANCY = "scellDormancy";
  static final int DISABLING_MCS = 26;
  static final Meaning DISABLED_BLOCK = Plain.of("transport block disabled", "disabled", true);

  /** The fields that describe the scheduled data, by the configuration of its bandwidth part. */
  private static final Set<String> DATA =
      Set.of(
          FREQUENCY,
          TIME,
          PORTS,
          "vrbToPrbMapping",
          "frequencyHopping",
          "prbBundlingSize",
          "rateMatchingIndicator",
          "zpCsiRsTrigger",
          "mcs",
          "tb1.mcs",
          "tb2.mcs",
          "rv",
          "tb1.rv",
          "tb2.rv",
          "ndi",
          "tb1.ndi",
          "tb2.ndi",
          "srsResourceSetIndicator",
          "sri",
          "secondSri",
          "precodingInformation",
          "secondPrecodingInformation",
          "ptrsDmrsAssociation",
          "secondPtrsDmrsAssociation",
          "transformPrecoderIndicator",
          "tciSelection",
          "coScheduledUeInformation",
          "cbgti",
          "tbScaling");

  /** The fields that stand for the one entry of their table where they have no bits. */
  private static final Set<String> IMPLIED = Set.of(TIME, PORTS, TIMING, "rv");

  final Reading dci;
  final CellConfig cell;
  private final LinkMeanings link;

  Grant(Reading dci, LinkMeanings link) {
    this.dci = dci;
    this.link = link;
    this.cell = link.cell;
  }

  abstract void findSpecialUses();

  /** The meaning that a special use or a variant gives a field in place of its usual one. */
  abstract @Nullable Meaning overridden(String field);

  /** Whether a special use takes its usual meaning from a field. */
  abstract boolean overrides(SpecialUse use, String field);

  abstract @Nullable Meaning ownMeaning(String field);

  /** The number of SPS or configured grant configurations, or 0 where that is not known. */
  abstract int configurations();

  final void read() {
    findBwpSwitch();
    try {
      findSpecialUses();
    } catch (ConfigException e) {
      leaveOut(FREQUENCY, e);
    }
    readFields();
  }

  /** Reads the fields under the special uses that have been found so far. */
  final void readFields() {
    for (String field : dci.names()) {
      boolean meansSomething = dci.has(field) || IMPLIED.contains(field);
      if (!meansSomething || dci.isChanged(field) || mayBeOverridden(field)) {
        continue;
      }
      try {
        Meaning meaning = overridden(field);
        if (meaning == null && !(DATA.contains(field) && dci.is(SpecialUse.BWP_SWITCH))) {
          meaning = meaning(field);
        }
        if (meaning != null) {
          dci.meanings.put(field, meaning);
        }
      } catch (ConfigException e) {
        leaveOut(field, e);
      } catch (ChangedRow e) {
        // Only the vendor knows what the field means beside that row.
      }
    }
  }

  /** Whether a special use that is open would give the field another meaning. */
  private boolean mayBeOverridden(String field) {
    for (SpecialUse use : dci.openUses) {
      if (overrides(use, field)) {
        return true;
      }
    }
    return false;
  }

  private void leaveOut(String field, ConfigException cause) {
    if (cause.missingKey().isEmpty()) {
      throw cause;
    }
    dci.missingKeys.put(field, cause.missingKey().get());
  }

  private void findBwpSwitch() {
    if (dci.has("bwpIndicator") && Keys.has(cell, link.path() + ".activeBwpId")) {
      dci.decide(SpecialUse.BWP_SWITCH, this::namesOtherBwp);
    }
  }

  private boolean namesOtherBwp() {
    Integer id = link.bandwidthPart().rows().get(dci.get("bwpIndicator"));
    return id != null && id != link.bwp().activeBwpId();
  }

  static boolean describesData(String field) {
    return DATA.contains(field);
  }

  private @Nullable Meaning meaning(String field) {
    int value = dci.get(field);
    return switch (field) {
      case TIME -> time();
      case "mcs", "tb1.mcs", "tb2.mcs" -> mcs(field);
      case "rv", "tb1.rv", "tb2.rv" -> redundancyVersion(field);
      case "ndi", "tb1.ndi", "tb2.ndi" ->
          scheduled(field) > 1 ? eachScheduled(field, "ndi", 1) : null;
      case HARQ -> new ConfiguredUses(this).configuration();
      case "tpcCommand", "secondTpcCommand" -> tpc(field);
      case "channelAccess" -> orReserved(dci.row(field, link.channelAccess()));
      case "srsRequest" -> typed(field, link.srsRequest());
      case "srsOffsetIndicator" -> {
        Integer entry = dci.row(field, link.srsOffset());
        yield entry == null ? Meaning.RESERVED : SmallFields.srsOffset(entry);
      }
      case "bwpIndicator" -> {
        Integer id = dci.row(field, link.bandwidthPart());
        yield id == null
            ? Meaning.RESERVED
            : Plain.of(id == 0 ? "initial BWP" : "BWP " + id, "bwpId", id);
      }
      case "carrierIndicator" ->
          carrierIsReserved() ? dci.reservedHere(field, "on the primary cell") : null;
      case "minimumSchedulingOffset" ->
          Plain.of((value == 0 ? "first" : "second") + " minimum K0 and K2", "entry", value);
      case DORMANCY ->
          namesOtherCarrier() ? Meaning.UNUSED : SmallFields.dormancyGroups(dci, field);
      case "pdcchMonitoringAdaptation" ->
          SmallFields.monitoringAdaptation(dci, field, cell.schedulingCell());
      default -> ownMeaning(field);
    };
  }

  private boolean carrierIsReserved() {
    return Keys.has(cell, "schedulingSCell") && !cell.pdcch().onSchedulingSCell();
  }

  /** Such a DCI indicates no dormancy (TS 38.213, 10.3). */
  final boolean namesOtherCarrier() {
    return !carrierIsReserved() && dci.get("carrierIndicator") != 0;
  }

  static Meaning orReserved(@Nullable Meaning meaning) {
    return meaning == null ? Meaning.RESERVED : meaning;
  }

  /** A field that is wider than its table has been redefined, and gets no meaning. */
  final @Nullable Meaning typed(String field, CodeTable<? extends Meaning> table) {
    return dci.width(field) > table.bits() ? null : orReserved(dci.row(field, table));
  }

  @Nullable Meaning mcs(String field) {
    return typed(field, link.mcs());
  }

  private @Nullable Meaning tpc(String field) {
    Integer step = dci.width(field) == 2 ? dci.row(field, link.tpc()) : null;
    boolean absolute = link instanceof PuschMeanings pusch && pusch.uplink().absoluteTpc();
    return step == null
        ? null
        : Plain.of(
            (step > 0 ? "+" : "") + step + (absolute ? " dB, absolute" : " dB"),
            "dB",
            step,
            "accumulated",
            !absolute);
  }

  final @Nullable Meaning frequency(FrequencyDomain domain) {
    // Only an activation is filled up with zeros. Any other wider field has been redefined.
    if (dci.width(FREQUENCY) > domain.bits() && !dci.is(SpecialUse.ACTIVATION)) {
      return null;
    }
    int codepoint = dci.low(FREQUENCY, domain.bits());
    if (domain.spareBits(codepoint) != 0) {
      dci.warnFill(FREQUENCY);
    }
    FrequencyAllocation allocation = domain.decode(codepoint);
    if (allocation == null) {
      dci.warn(
          Warning.Kind.IMPOSSIBLE_ALLOCATION,
          FREQUENCY,
          "is " + codepoint + ", which is no allocation of " + domain);
    }
    return orReserved(allocation);
  }

  /** Whether the frequency field has the value of a release, in the bits that it has and uses. */
  final boolean allocatesNone() {
    if (allocatesInChangedRow()) {
      return false;
    }
    FrequencyDomain domain = link.frequency();
    int mask = Bits.ones(Math.min(domain.bits(), dci.width(FREQUENCY)));
    return mask != 0 && (dci.get(FREQUENCY) & mask) == (domain.none() & mask);
  }

  /** Whether the frequency field is all 0 or all 1, as the allocation type asks. */
  final boolean blank() {
    return !allocatesInChangedRow() && link.frequency().blank(dci.get(FREQUENCY));
  }

  /** So that a vendor's ordinary grant keeps the meanings of its other fields. */
  private boolean allocatesInChangedRow() {
    return dci.isChanged(FREQUENCY) && dci.isMixed(FREQUENCY);
  }

  CodeTable<TimeAllocation> timeTable() {
    return link.time();
  }

  private Meaning time() {
    boolean listed =
        link.format == Format.FALLBACK || dci.within(TIME, dci.get(TIME), link.timeRows(), "row");
    return listed ? orReserved(dci.row(TIME, timeTable())) : Meaning.RESERVED;
  }

  /** The mapping type, as far as it matters to the DM-RS. Null where the time domain row is bad. */
  final @Nullable MappingType mappingType() {
    DmrsConfig a = link.dmrs(MappingType.TYPE_A);
    DmrsConfig b = link.dmrs(MappingType.TYPE_B);
    if (a.type() == b.type() && a.maxLength() == b.maxLength() && a.enhanced() == b.enhanced()) {
      return MappingType.TYPE_A;
    }
    return time() instanceof TimeAllocation row ? row.mappingType() : null;
  }

  /** The number of PDSCHs or PUSCHs that the time domain row schedules. */
  final int scheduled() {
    List<Integer> counts = link.multipleCounts();
    if (counts.isEmpty()) {
      return 1;
    }
    int row = dci.get(TIME);
    return row >= 0 && row < counts.size() ? counts.get(row) : 1;
  }

  /** The number of them for which an NDI or RV field has a bit each, or 1. */
  int scheduled(String field) {
    return scheduled();
  }

  final void findDisabledBlocks(BooleanSupplier firstIsDisabled, BooleanSupplier secondIsDisabled) {
    boolean first = dci.decide(SpecialUse.TB1_DISABLED, firstIsDisabled);
    boolean second = dci.decide(SpecialUse.TB2_DISABLED, secondIsDisabled);
    if (first && second) {
      dci.warn(
          Warning.Kind.UNEXPECTED,
          "tb2.mcs",
          "disables transport block 2, but block 1 is disabled too");
    }
  }

  private @Nullable Meaning redundancyVersion(String field) {
    if (scheduled(field) > 1) {
      // Table 7.3.1.1.2-34
      return eachScheduled(field, "rv", 2);
    }
    CodeTable<Integer> table = link.redundancyVersion();
    Integer version = dci.width(field) == table.bits() ? dci.row(field, table) : null;
    return version == null ? null : Plain.of("RV " + version, "rv", version);
  }

  /** One value for each PDSCH or PUSCH; the lowest bit belongs to the last (TS 38.214, 5.1.3). */
  private Meaning eachScheduled(String field, String key, int valueOfOne) {
    List<Integer> values = new ArrayList<>();
    for (int bit = scheduled() - 1; bit >= 0; bit--) {
      values.add((dci.get(field) >> bit & 1) * valueOfOne);
    }
    return Plain.of(key.toUpperCase(Locale.ROOT) + " of each: " + values, key, List.copyOf(values));
  }

  /** Whether the DCI is known to choose the inapplicable feedback timing. */
  boolean hasInapplicableTiming() {
    return false;
  }

  /** Whether the DCI is for the second of two HARQ-ACK codebooks. */
  final boolean highPriority() {
    return Keys.has(cell, "highPriority") && dci.get("priorityIndicator") == 1;
  }

  final HarqAckCodebook codebook() {
    return highPriority() && Keys.has(cell, "highPriority.harqAckCodebook")
        ? cell.highPriority().harqAckCodebook()
        : cell.harqAckCodebook();
  }

  final HarqAckCodebook multicastCodebook() {
    return highPriority() && Keys.has(cell, "highPriority.multicastHarqAckCodebook")
        ? cell.highPriority().multicastHarqAckCodebook()
        : cell.multicastHarqAckCodebook();
  }
}
