package dev.dcigen.nr;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.MonitoredFormats;
import dev.dcigen.nr.config.PdcchContext;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.dci.Dci0_0Codec;
import dev.dcigen.nr.dci.Dci0_1Codec;
import dev.dcigen.nr.dci.Dci0_2Codec;
import dev.dcigen.nr.dci.Dci0_3Codec;
import dev.dcigen.nr.dci.Dci1_0Codec;
import dev.dcigen.nr.dci.Dci1_1Codec;
import dev.dcigen.nr.dci.Dci1_2Codec;
import dev.dcigen.nr.dci.Dci1_3Codec;
import dev.dcigen.nr.internal.UplinkWarnings;
import dev.dcigen.nr.sci.Sci1A;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Table;
import dev.dcigen.runtime.align.Role;
import dev.dcigen.runtime.align.SizeAlignment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The formats of one cell, with their sizes aligned (TS 38.212, 7.3.1.0). Immutable and safe to
 * share between threads. Each codec is bound when it is first asked for.
 */
public final class NrCell {
  private final CellConfig config;
  private final Formats formats;
  private final CellSizes sizes;
  private final Map<List<Object>, Codec<?>> codecs = new ConcurrentHashMap<>();

  private NrCell(CellConfig config, Formats formats, CellSizes sizes) {
    this.config = config;
    this.formats = formats;
    this.sizes = sizes;
  }

  /**
   * A cell with the standard formats.
   *
   * @throws ConfigException if a size needs a key that is not set, or a UE is not expected to
   *     handle the sizes
   */
  public static NrCell of(CellConfig config) {
    return builder(config).build();
  }

  /** Starts a cell that can have a vendor's tables and pinned codecs. */
  public static Builder builder(CellConfig config) {
    return new Builder(config);
  }

  /** The configuration. */
  public CellConfig config() {
    return config;
  }

  /** The tables. */
  public Formats formats() {
    return formats;
  }

  /** What size alignment did, with its trace and warnings. */
  public SizeAlignment alignment() {
    return sizes.alignment();
  }

  /**
   * The {@linkplain Formats#warnings warnings about this cell's tables}, and about keys that
   * contradict each other. It needs no key; {@link #alignment} has the warnings about sizes.
   */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(formats.warnings());
    all.addAll(Contradictions.in(config));
    all.addAll(UplinkWarnings.in(config));
    all.addAll(CellSetWarnings.in(config));
    return List.copyOf(all);
  }

  /**
   * The size of each monitored format, by labels such as {@code 1_0/common} and {@code 0_1/ue}.
   *
   * @throws ConfigException with every key that a size needs and that is not set
   */
  public Map<String, Integer> sizes() {
    return ConfigSchema.of(config)
        .listingMissingKeys(
            more ->
                (more.isEmpty() ? sizes : new CellSizes(CellSizes.with(config, more), formats))
                    .sizes());
  }

  /** This cell for DCIs on one CORESET, where the CORESETs differ in TCI presence. */
  public NrCell inCoreset(int id) {
    return new NrCell(CellSizes.with(config, Map.of("pdcch.coreset", id)), formats, sizes);
  }

  /**
   * This primary cell for DCIs that its scheduling SCell carries.
   *
   * @throws ConfigException if no SCell schedules it
   */
  public NrCell onSchedulingSCell() {
    CellConfig onSCell = CellSizes.with(config, Map.of("pdcch.onSchedulingSCell", true));
    Reception.checkSchedulingCell(onSCell);
    return new NrCell(onSCell, formats, sizes);
  }

  /** Format 0_0 with C-RNTI. */
  public Dci0_0Codec format0_0(SearchSpace searchSpace) {
    return codec(Dci0_0Codec.table(), Rnti.C, searchSpace);
  }

  /** Format 1_0 with C-RNTI. */
  public Dci1_0Codec format1_0(SearchSpace searchSpace) {
    return codec(Dci1_0Codec.table(), Rnti.C, searchSpace);
  }

  /** Format 0_1 with C-RNTI. */
  public Dci0_1Codec format0_1() {
    return codec(Dci0_1Codec.table());
  }

  /** Format 1_1 with C-RNTI. */
  public Dci1_1Codec format1_1() {
    return codec(Dci1_1Codec.table());
  }

  /** Format 0_2 with C-RNTI. */
  public Dci0_2Codec format0_2() {
    return codec(Dci0_2Codec.table());
  }

  /** Format 1_2 with C-RNTI. */
  public Dci1_2Codec format1_2() {
    return codec(Dci1_2Codec.table());
  }

  /** Format 0_3 with C-RNTI. */
  public Dci0_3Codec format0_3() {
    return codec(Dci0_3Codec.table());
  }

  /** Format 1_3 with C-RNTI. */
  public Dci1_3Codec format1_3() {
    return codec(Dci1_3Codec.table());
  }

  /**
   * The 2nd-stage SCI that a first stage announces (Table 8.3.1.1-1). The first stage's COT sharing
   * flag takes the place of the key {@code sidelink.cotSharing}.
   *
   * @throws DciException if the table reserves that format in this cell
   */
  public Codec<?> secondStage(Sci1A first) {
    Table<?> table = formats.get("SCI 2-" + (char) ('A' + first.secondStageFormat()), Rnti.C);
    boolean shares = first.cotSharingFlag() == 1;
    if (shares == config.sidelink().cotSharing()) {
      return codec(table);
    }
    return codecs.computeIfAbsent(
        List.of(table, shares),
        unused -> table.bind(CellSizes.with(config, Map.of("sidelink.cotSharing", shares))));
  }

  /** A table's codec with its first RNTI type, in the first search space that can carry it. */
  public <C extends Codec<?>> C codec(Table<C> table) {
    Rnti rnti = Roles.firstRnti(table);
    return codec(table, rnti, Formats.searchSpaces(table, rnti).get(0));
  }

  /**
   * A table's codec for an RNTI type and a search space.
   *
   * @throws DciException if the cell does not use the table so, or a width needs a key that is not
   *     set
   */
  @SuppressWarnings("unchecked") // A table's codecs are all of its own type.
  public <C extends Codec<?>> C codec(Table<C> table, Rnti rnti, SearchSpace searchSpace) {
    return (C)
        codecs.computeIfAbsent(
            List.of(table, rnti, searchSpace), unused -> bind(table, rnti, searchSpace));
  }

  private Codec<?> bind(Table<?> table, Rnti rnti, SearchSpace searchSpace) {
    Table<?> used = formats.get(table.name(), rnti);
    if (!used.equals(table) && !(rnti == Rnti.OTHER && formats.usesWithOwnType(table))) {
      throw new DciException(
          Reason.MISMATCH,
          "this cell has "
              + used.type().getSimpleName()
              + " for "
              + table
              + " with "
              + rnti.spelling()
              + "-RNTI, not "
              + table.type().getSimpleName()
              + "; ask codec() for that table");
    }
    if (!table.rntis().isEmpty() && !Formats.searchSpaces(table, rnti).contains(searchSpace)) {
      throw new DciException(
          Reason.NOT_ALLOWED,
          table
              + " with "
              + rnti.spelling()
              + "-RNTI is never in a "
              + (searchSpace == SearchSpace.UE ? "UE-specific" : "common")
              + " search space");
    }
    Reception.checkHasUplink(table, config);
    CellConfig received = CellSizes.received(config, OwnNames.seenBy(table, rnti), searchSpace);
    Role role = Roles.of(table, searchSpace);
    if (Roles.isAdded(table) && table.isMonitored(config)) {
      return sizes.bindAdded(table, received);
    }
    if (role == null || role == Role.FORMAT_1_0_COMMON) {
      return sizes.bindUnaligned(table, received);
    }
    int size = alignedSize(table, role);
    Reception.checkFeedbackFits(table, received, size);
    if (Roles.pair(role) == MonitoredFormats.FORMATS_0_0_AND_1_0 && alignment().fallbackReduced()) {
      received = CellSizes.with(received, Map.of("pdcch.fallbackReduced", true));
    }
    return table.bind(received, size);
  }

  /** A format's size. Where alignment gives it, no codec is bound, so no CORESET is needed. */
  int size(Table<?> table, Rnti rnti, SearchSpace searchSpace) {
    Role role = Roles.of(table, searchSpace);
    return role == null || role == Role.FORMAT_1_0_COMMON
        ? codec(table, rnti, searchSpace).size()
        : alignedSize(table, role);
  }

  private int alignedSize(Table<?> table, Role role) {
    if (role == Role.FORMAT_0_0_COMMON) {
      return sizes.commonSize();
    }
    if (!Roles.isMonitored(table, SearchSpace.UE, config)) {
      String group = "format" + table.name();
      boolean inPair = Roles.pair(role) != null;
      String pair = "formats0-" + table.name().charAt(2) + "-And-1-" + table.name().charAt(2);
      throw new ConfigException(
          role.label()
              + " is not monitored, so it has no aligned size; "
              + (inPair ? "add " + pair + " to the key monitored" : "give the keys of " + group),
          inPair ? "monitored" : group);
    }
    return sizes.size(role);
  }

  /** The tables that the UE monitors with this RNTI type in this search space. */
  public List<Table<?>> monitored(Rnti rnti, SearchSpace searchSpace) {
    return FormatChoice.of(this, rnti, searchSpace).monitored();
  }

  /** The codecs of the monitored formats that have this payload's size and identifier bit. */
  public List<Codec<?>> candidates(BitString payload, Rnti rnti, SearchSpace searchSpace) {
    return FormatChoice.of(this, rnti, searchSpace).candidates(payload);
  }

  /**
   * Decodes a payload as a UE does, picking the format by size and identifier bit.
   *
   * @throws DciException if no monitored format fits, or several do
   */
  public Message decode(BitString payload, Rnti rnti, SearchSpace searchSpace) {
    return FormatChoice.of(this, rnti, searchSpace).decode(payload);
  }

  /**
   * The same for an RNTI type by its name, which tells a vendor's own types apart where {@link
   * Rnti#OTHER} stands for them all.
   */
  public Message decode(BitString payload, String rnti, SearchSpace searchSpace) {
    return FormatChoice.of(this, rnti, searchSpace).decode(payload);
  }

  /** Collects a cell's own tables and pinned codecs. */
  public static final class Builder {
    private final CellConfig config;
    private final List<Codec<?>> pinned = new ArrayList<>();
    private Formats formats = Formats.standard();

    private Builder(CellConfig config) {
      this.config = config;
    }

    /** Uses a vendor's table, as {@link Formats#with} describes. Size alignment sees its size. */
    public Builder with(Table<?> table) {
      if (!table.schema().type().isInstance(config)) {
        throw new ConfigException(Reason.MISMATCH, null, cannotRead(table));
      }
      formats = formats.with(table);
      return this;
    }

    private String cannotRead(Table<?> table) {
      Class<?> wanted = table.schema().type();
      Class<?> given = ConfigSchema.of(config).type();
      String reads = table.type().getSimpleName() + " reads a " + wanted.getSimpleName();
      if (given.isAssignableFrom(wanted)) {
        return reads + "; build the cell from one of those";
      }
      return reads
          + ", but the cell's configuration is a "
          + given.getSimpleName()
          + "; write a configuration that extends both, and build the cell from that";
    }

    /** Uses a pinned codec, and its table. Building refuses it unless it has the cell's layouts. */
    public Builder with(Codec<?> pinnedCodec) {
      pinned.add(pinnedCodec);
      return formats.tables().contains(pinnedCodec.descriptor())
          ? this
          : with(pinnedCodec.descriptor());
    }

    /** Builds the cell, and aligns its sizes at once. */
    public NrCell build() {
      NrCell cell = buildLazily();
      cell.sizes();
      return cell;
    }

    /**
     * Builds a cell that aligns its sizes only when a format needs that, so that a partial
     * configuration serves for the formats that it covers.
     */
    public NrCell buildLazily() {
      Reception.checkLeftToTheCell(config);
      Reception.checkSchedulingCell(config);
      NrCell cell = new NrCell(config, formats, new CellSizes(config, formats));
      for (Codec<?> codec : pinned) {
        cell.adopt(codec);
      }
      return cell;
    }
  }

  private void adopt(Codec<?> pinned) {
    Table<?> table = pinned.descriptor();
    PdcchContext pdcch = ((CellConfig) pinned.config()).pdcch();
    Rnti rnti = OwnNames.has(table, pdcch.rnti()) ? pdcch.rnti() : Roles.firstRnti(table);
    List<SearchSpace> spaces = Formats.searchSpaces(table, rnti);
    SearchSpace searchSpace = spaces.size() == 1 ? spaces.get(0) : pdcch.searchSpace();
    Codec<?> bound = bind(table, rnti, searchSpace);
    String name = pinned.getClass().getSimpleName();
    if (bound.size() != pinned.size()) {
      throw new ConfigException(
          Reason.MISMATCH,
          null,
          name
              + " is pinned to "
              + pinned.size()
              + " bits, but "
              + Roles.label(table, searchSpace)
              + " has "
              + bound.size()
              + " in this cell; pin it again with `dci pin`");
    }
    if (!bound.layouts().equals(pinned.layouts())) {
      throw new ConfigException(
          Reason.MISMATCH,
          null,
          name + " has this cell's size, but not its field widths; pin it again with `dci pin`");
    }
    if (!conditions(bound).equals(conditions(pinned))) {
      throw new ConfigException(
          Reason.MISMATCH,
          null,
          name
              + " has this cell's layouts, but for other field values;"
              + " pin it again with `dci pin`");
    }
    codecs.put(List.of(table, rnti, searchSpace), pinned);
  }

  private static List<?> conditions(Codec<?> codec) {
    return codec.layouts().stream().map(Layout::conditions).toList();
  }
}
