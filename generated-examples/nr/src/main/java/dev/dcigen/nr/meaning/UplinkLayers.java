package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.MappingType;
import dev.dcigen.nr.config.PuschKeys;
import dev.dcigen.nr.config.TxConfig;
import dev.dcigen.nr.meaning.internal.Format;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of 0_1 and 0_2 that decide the layers and their ports (TS 38.212, 7.3.1.1.2).
 */
final class UplinkLayers {
  private static final String SETS = "srsResourceSetIndicator";
  private static final String PRECODING = "precodingInformation";
  private static final String SECOND_SRI = "secondSri";
  private static final String SECOND_PRECODING = "secondPrecodingInformation";
  private static final String SECOND_PTRS = "secondPtrsDmrsAssociation";

  private final Grant grant;
  private final Reading dci;
  private final PuschMeanings pusch;

  UplinkLayers(Grant grant, PuschMeanings pusch) {
    this.grant = grant;
    this.dci = grant.dci;
    this.pusch = pusch;
  }

  /** The meaning of a field, if it is one of these and has one. */
  @Nullable Meaning meaning(String field) {
    if (Grant.describesData(field) && setsAreReserved()) {
      // Nothing says which SRS resource set the other fields are for.
      return field.equals(SETS) ? reservedSets() : null;
    }
    return switch (field) {
      case SETS -> resourceSets(dci.get(field));
      case "sri" -> Grant.orReserved(sri());
      case PRECODING -> codebookBased() ? precoding() : null;
      case SECOND_SRI, SECOND_PRECODING, SECOND_PTRS ->
          bothSets() ? second(field) : dci.reservedHere(field, "with one SRS resource set");
      case Grant.PORTS -> pusch.format == Format.FALLBACK ? null : antennaPorts();
      case "ptrsDmrsAssociation" -> ptrs(field);
      default -> null;
    };
  }

  /** Table 7.3.1.1.2-36, with the order of TS 38.214, 6.1.2.1. */
  private Meaning resourceSets(int value) {
    if (value == 2 && pusch.multipanel()) {
      return Plain.of("both SRS resource sets at once", "sets", List.of(1, 2));
    }
    return switch (value) {
      case 0 -> Plain.of("first SRS resource set", "sets", List.of(1));
      case 1 -> Plain.of("second SRS resource set", "sets", List.of(2));
      case 2 -> Plain.of("both SRS resource sets, the first leading", "sets", List.of(1, 2));
      default -> Plain.of("both SRS resource sets, the second leading", "sets", List.of(2, 1));
    };
  }

  private boolean setsAreReserved() {
    return pusch.multipanel() && indicatesSets() && dci.get(SETS) == 3;
  }

  private Meaning reservedSets() {
    dci.warn(
        Warning.Kind.RESERVED_CODEPOINT,
        SETS,
        "is 3, which is reserved in Table 7.3.1.1.2-36 with a multi-panel scheme");
    return Meaning.RESERVED;
  }

  private boolean codebookBased() {
    return pusch.uplink().txConfig() == TxConfig.CODEBOOK;
  }

  private boolean indicatesSets() {
    return pusch.uplink().indicatesSrsSet(pusch.keys());
  }

  private boolean bothSets() {
    return indicatesSets() && dci.get(SETS) >= 2;
  }

  private boolean onlySecondSet() {
    if (indicatesSets()) {
      return dci.get(SETS) == 1;
    }
    return pusch.keys().secondSrsResources() > 0
        && setsDiffer()
        && pusch.cell.pdcch().coresetPool() == 1;
  }

  private boolean setsDiffer() {
    PuschKeys keys = pusch.keys();
    return keys.srsResources() != keys.secondSrsResources()
        || keys.srsPorts() != keys.secondSetPorts()
        || !keys.srsResourcePorts().equals(keys.secondSrsResourcePorts());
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
    if (sri == null || sri.resources().get(0) >= ports.size()) {
      return 0;
    }
    int indicatedPorts = ports.get(sri.resources().get(0));
    return indicatedPorts == 8 && keys.srsPorts() < 8 ? 0 : indicatedPorts;
  }

  private @Nullable Meaning precoding() {
    int ports = srsPorts(onlySecondSet(), this::sri);
    return ports == 0 ? null : Grant.orReserved(dci.filledRow(PRECODING, pusch.precoding(ports)));
  }

  /** The layers of a precoder or of an SRI without a codebook, or 0 where they are open. */
  private static int layersOf(@Nullable Meaning meaning) {
    if (meaning instanceof Precoding precoding) {
      return precoding.layers();
    }
    return meaning instanceof SrsResources sri ? sri.resources().size() : 0;
  }

  private int firstLayers() {
    return layersOf(codebookBased() ? precoding() : sri());
  }

  /** The rank, or 0 where a reserved codepoint leaves it open. */
  int rank() {
    int first = setsAreReserved() ? 0 : firstLayers();
    if (first == 0 || !bothSets() || !pusch.uplink().panelsSplitLayers()) {
      return first;
    }
    int second = layersOf(second(codebookBased() ? SECOND_PRECODING : SECOND_SRI));
    return second == 0 ? 0 : first + second;
  }

  private @Nullable Meaning second(String field) {
    if (field.equals(SECOND_PTRS)) {
      return ptrs(field);
    }
    int layers = pusch.uplink().panelsSplitLayers() ? 1 : firstLayers();
    if (layers == 0 || layers > 4) {
      return null;
    }
    Supplier<@Nullable SrsResources> sri = () -> dci.filledRow(SECOND_SRI, pusch.secondSri(layers));
    if (field.equals(SECOND_SRI)) {
      return Grant.orReserved(sri.get());
    }
    int ports = codebookBased() ? srsPorts(true, sri) : 0;
    return ports == 0
        ? null
        : Grant.orReserved(dci.filledRow(field, pusch.secondPrecoding(ports, layers)));
  }

  private @Nullable Meaning antennaPorts() {
    boolean precoded = pusch.transformPrecoding();
    // Transform precoding has one layer, whatever a changed row says.
    int layers = precoded && (dci.isChanged("sri") || dci.isChanged(PRECODING)) ? 1 : rank();
    if (precoded && layers > 1) {
      dci.warn(
          Warning.Kind.UNEXPECTED,
          "sri",
          "indicates " + layers + " layers, but transform precoding has one");
    }
    if (pusch.multipanel()) {
      checkPanelLayers();
    }
    MappingType type = grant.mappingType();
    // A panel with too many layers can take the sum beyond every table.
    boolean hasTable = layers > 0 && layers <= (pusch.twoTransportBlocks() ? 8 : 4);
    if (type == null || (!hasTable && !precoded)) {
      return null;
    }
    boolean pi2Bpsk = precoded && grant.mcs("mcs") instanceof Mcs mcs && mcs.modulationOrder() == 1;
    return Grant.orReserved(
        dci.filledRow(
            Grant.PORTS,
            pi2Bpsk
                ? pusch.pi2BpskAntennaPorts(type)
                : pusch.antennaPorts(type, precoded ? 1 : layers)));
  }

  /** The first field's table serves both the limit of one panel of two and that of one alone. */
  private void checkPanelLayers() {
    PuschKeys keys = pusch.keys();
    int most = bothSets() ? keys.multipanelMaxRank() : pusch.uplink().maxLayers(keys);
    int layers = firstLayers();
    if (layers > most) {
      dci.warn(
          Warning.Kind.UNEXPECTED,
          codebookBased() ? PRECODING : "sri",
          "indicates "
              + layers
              + " layers, but "
              + (bothSets() ? "each of two panels" : "one panel")
              + " has at most "
              + most
              + " (TS 38.214, 6.1.1)");
    }
  }

  private @Nullable Meaning ptrs(String field) {
    return pusch.transformPrecoding()
        ? dci.reservedHere(field, "with transform precoding")
        : grant.typed(field, pusch.ptrsAssociation(bothSets() ? 2 : 1));
  }
}
