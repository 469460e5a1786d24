package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.Comparator;
import java.util.List;

/** The keys of formats 0_1 and 0_2 on one carrier (TS 38.212, 7.3.1.1.2 and 7.3.1.1.3). */
final class UplinkMapper {
  private final Cell cell;
  private final Bwp part;
  private final Node servingCell;
  private final Node pusch;
  private final Node srs;
  private final UplinkAntennas antennas;
  private Node baseList = Node.ABSENT;

  /** Takes a carrier's active bandwidth part and its UplinkConfig. */
  UplinkMapper(Cell cell, Bwp part, Node carrier) {
    this.cell = cell;
    this.part = part;
    this.servingCell = carrier.setup("pusch-ServingCellConfig");
    this.pusch = part.dedicated().setup("pusch-Config");
    this.srs = part.dedicated().setup("srs-Config");
    this.antennas = new UplinkAntennas(pusch, servingCell, new SearchSpaces(cell.downlink()));
  }

  /** The dynamic beta offsets of 0_1 for a priority index. */
  static Node dynamicBetaOffsets(Node pusch, int priority) {
    Node list = pusch.setup("uci-OnPUSCH-ListDCI-0-1-r16");
    return list.item(priority)
        .or(list.item(0))
        .or(pusch.setup("uci-OnPUSCH"))
        .at("betaOffsets", "dynamic");
  }

  /** Sets the width of the beta offset indicator of 0_2 for a priority index. */
  static void compactBetaOffsets(Keys keys, String key, Node pusch, int priority) {
    Node list = pusch.setup("uci-OnPUSCH-ListDCI-0-2-r16");
    Node dynamic =
        list.item(priority).or(list.item(0)).at("betaOffsetsDCI-0-2-r16", "dynamicDCI-0-2-r16");
    if (dynamic.exists()) {
      keys.put(
          key, dynamic.oneOf("oneBit-r16", "twoBits-r16").equals("oneBit-r16") ? 1 : 2, dynamic);
    }
  }

  void map(Keys keys, boolean monitored) {
    part.map(keys);
    interlaces(keys);
    if (pusch.exists()) {
      SharedKeys.resourceAllocation(keys, pusch.require("resourceAllocation"));
    }
    keys.word("rbgSize", pusch.get("rbg-Size"), "config2");
    baseList =
        TimeDomain.mapBase(keys, part, Link.UPLINK, pusch.setup("pusch-TimeDomainAllocationList"));
    Node own = pusch.setup("pusch-TimeDomainAllocationListDCI-0-1-r16");
    Node multiple = pusch.setup("pusch-TimeDomainAllocationListForMultiPUSCH-r16");
    keys.count("timeDomainAllocations", own);
    TimeDomain.table(keys, "extendedTimeDomainTable", multiple.or(own));
    if (multiple.exists()) {
      keys.put("multiPuschCounts", TimeDomain.counts(multiple), multiple);
    }
    boolean typeB = pusch.get("pusch-RepTypeIndicatorDCI-0-1-r16").is("pusch-RepTypeB");
    keys.flag(
        "frequencyHopping", pusch.get(typeB ? "frequencyHoppingDCI-0-1-r16" : "frequencyHopping"));
    keys.integers("frequencyHoppingOffsets", pusch.get("frequencyHoppingOffsetLists"));
    keys.word("txConfig", pusch.get("txConfig"), "codebook", "nonCodebook");
    keys.word(
        "fullPowerMode",
        pusch.get("ul-FullPowerTransmission-r16"),
        "fullpower",
        "fullpowerMode1",
        "fullpowerMode2");
    transformPrecoding(keys);
    keys.flag("absoluteTpc", pusch.at("pusch-PowerControl", "tpc-Accumulation"));
    Node repetitions = part.randomAccess().get("numberOfMsg3-RepetitionsList-r17");
    if (repetitions.exists()) {
      keys.put(
          "msg3RepetitionCounts",
          repetitions.entries().stream().map(Node::number).toList(),
          repetitions);
    }
    keys.integers("msg3McsIndices", part.randomAccess().get("mcs-Msg3-Repetitions-r17"));
    keys.integer(
        "maxMimoLayers",
        servingCell
            .get("maxMIMO-Layers-v1810")
            .or(servingCell.get("maxMIMO-Layers-n8-r18"))
            .or(servingCell.get("maxMIMO-Layers")));
    antennas.map(keys);
    keys.integer("harqProcessBits", pusch.get("harq-ProcessNumberSizeDCI-0-1-r17"));
    keys.number(
        "maxCodeBlockGroups",
        servingCell.setup("codeBlockGroupTransmission").get("maxCodeBlockGroupsPerTransportBlock"));
    keys.flag("dynamicBetaOffsets", dynamicBetaOffsets(pusch, 0));
    keys.flag("priorityIndicator", pusch.get("priorityIndicatorDCI-0-1-r16"));
    keys.flag(
        "minimumSchedulingOffset",
        pusch
            .setup("minimumSchedulingOffsetK2-r17")
            .or(pusch.setup("minimumSchedulingOffsetK2-r16")));
    keys.integers(
        "channelAccessList",
        cell.accessList(
            pusch.setup("ul-AccessConfigListDCI-0-1-r16"),
            pusch.setup("ul-AccessConfigListDCI-0-1-r17")));
    for (Node dmrs : format(keys, UplinkFormat.NON_FALLBACK, monitored)) {
      keys.flag(
          "pi2BpskDmrs",
          dmrs.get("transformPrecodingEnabled").setup("dmrs-UplinkTransformPrecoding-r16"));
    }
  }

  /** Maps 0_2, after {@link #map}. */
  void mapCompact(Keys keys) {
    SharedKeys.compactSizes(keys, cell, pusch, srs, Link.UPLINK);
    Node list = pusch.setup("pusch-TimeDomainAllocationListDCI-0-2-r16");
    // Without a list of its own, 0_2 takes the base list and never that of 0_1.
    if (list.or(pusch.setup("pusch-TimeDomainAllocationListDCI-0-1-r16")).exists()) {
      keys.put("timeDomainAllocations", TimeDomain.rows(list.or(baseList)), list.or(baseList));
    }
    TimeDomain.table(keys, "timeDomainTable", list);
    keys.flag("frequencyHopping", pusch.get("frequencyHoppingDCI-0-2-r16"));
    keys.integers("frequencyHoppingOffsets", pusch.setup("frequencyHoppingOffsetListsDCI-0-2-r16"));
    keys.integer("maxMimoLayers", servingCell.setup("maxMIMO-LayersDCI-0-2-r16"));
    keys.flag("daiPresent", cell.physical().get("downlinkAssignmentIndexDCI-0-2-r16"));
    compactBetaOffsets(keys, "betaOffsetBits", pusch, 0);
    keys.integers("channelAccessList", pusch.setup("ul-AccessConfigListDCI-0-2-r17"));
    format(keys, UplinkFormat.COMPACT, true);
  }

  /** Maps the parameters that the two formats name alike, and gives their DM-RS. */
  private List<Node> format(Keys keys, UplinkFormat format, boolean monitored) {
    SharedKeys.mcsTable(
        keys, "mcsTable", pusch.get(format.pick("mcs-Table", "mcs-TableDCI-0-2-r16")));
    SharedKeys.mcsTable(
        keys,
        "mcsTableTransformPrecoder",
        pusch.get(
            format.pick("mcs-TableTransformPrecoder", "mcs-TableTransformPrecoderDCI-0-2-r16")));
    soundingSets(
        keys,
        format.pick("srs-ResourceSetToAddModList", "srs-ResourceSetToAddModListDCI-0-2-r16"),
        monitored);
    antennas.mapRanks(keys, format);
    keys.flag(
        "dynamicTransformPrecoder",
        pusch.get(
            format.pick(
                "dynamicTransformPrecoderFieldPresenceDCI-0-1-r18",
                "dynamicTransformPrecoderFieldPresenceDCI-0-2-r18")));
    keys.word(
        "codebookSubset",
        pusch.get(format.pick("codebookSubset", "codebookSubsetDCI-0-2-r16")),
        "fullyAndPartialAndNonCoherent",
        "partialAndNonCoherent",
        "nonCoherent");
    keys.integer(
        "reportTriggerSize",
        cell.dedicated()
            .setup("csi-MeasConfig")
            .get(format.pick("reportTriggerSize", "reportTriggerSizeDCI-0-2-r16")));
    keys.flag(
        "secondTpcCommand",
        pusch.get(format.pick("secondTPCFieldDCI-0-1-r17", "secondTPCFieldDCI-0-2-r17")));
    keys.flag(
        "invalidSymbolPatternIndicator",
        pusch.get(
            format.pick(
                "invalidSymbolPatternIndicatorDCI-0-1-r16",
                "invalidSymbolPatternIndicatorDCI-0-2-r16")));
    Node power = pusch.setup("pusch-PowerControl-v1610");
    Node sets = power.get("p0-PUSCH-SetList-r16");
    if (sets.exists()) {
      Node bits =
          power.at(
              "olpc-ParameterSet",
              format.pick("olpc-ParameterSetDCI-0-1-r16", "olpc-ParameterSetDCI-0-2-r16"));
      keys.put("openLoopPowerControlBits", bits.exists() ? bits.integer() : 1, bits.or(sets));
    }
    List<Node> both =
        SharedKeys.mappingTypes(
            keys,
            pusch.setup(
                format.pick(
                    "dmrs-UplinkForPUSCH-MappingTypeA",
                    "dmrs-UplinkForPUSCH-MappingTypeA-DCI-0-2-r16")),
            pusch.setup(
                format.pick(
                    "dmrs-UplinkForPUSCH-MappingTypeB",
                    "dmrs-UplinkForPUSCH-MappingTypeB-DCI-0-2-r16")));
    for (Node dmrs : both) {
      Node ptrs = dmrs.setup("phaseTrackingRS");
      keys.flag("ptrs", ptrs);
      keys.number("ptrsPorts", ptrs.at("transformPrecoderDisabled", "maxNrofPorts"));
    }
    return both;
  }

  /** Only the sets whose usage is txConfig count. They are in the order of their ids. */
  private void soundingSets(Keys keys, String listName, boolean monitored) {
    Node txConfig = pusch.get("txConfig");
    List<Node> sets =
        srs.get(listName).children().stream()
            .filter(set -> set.require("usage").is(txConfig.word()))
            .toList();
    if (sets.isEmpty()) {
      if (monitored && txConfig.exists()) {
        keys.warn(
            txConfig,
            listName
                + " has no set whose usage is "
                + txConfig.word()
                + ". One SRS resource with one port is assumed.");
      }
      return;
    }
    if (sets.size() > 2) {
      throw sets.get(2)
          .refusal(listName + " has more than two sets whose usage is " + txConfig.word() + ".");
    }
    Node pool = new SearchSpaces(cell.downlink()).secondPool();
    if (sets.size() == 2 && pool.exists() && !antennas.twoPanels().exists()) {
      keys.warn(
          pool,
          "with two CORESET pools, two SRS resource sets give an SRS resource set indicator"
              + " only in Release 17. For a later network, set secondSrsResources to 0.");
    }
    Node widest = Node.ABSENT;
    for (int i = 0; i < sets.size(); i++) {
      Node ids = sets.get(i).require("srs-ResourceIdList");
      keys.count(i == 0 ? "srsResources" : "secondSrsResources", ids);
      List<Node> ports = ids.children().stream().map(this::ports).toList();
      Node most = ports.stream().max(Comparator.comparingInt(Node::number)).orElse(Node.ABSENT);
      if (ports.stream().map(Node::number).distinct().count() > 1
          || (i == 1 && most.number() > widest.number())) {
        // A narrower first set has no key of its own, so its resources' ports are spelled out.
        spellOutPorts(keys, "srsResourcePorts", sets.get(0));
        if (i == 1) {
          spellOutPorts(keys, "secondSrsResourcePorts", sets.get(1));
        }
      }
      if (i == 1 && most.number() < widest.number()) {
        keys.number("secondSrsPorts", most);
      } else {
        widest = most;
      }
    }
    keys.number("srsPorts", widest);
  }

  private void spellOutPorts(Keys keys, String key, Node set) {
    Node ids = set.get("srs-ResourceIdList");
    keys.put(key, ids.children().stream().map(id -> ports(id).number()).toList(), ids);
  }

  private Node ports(Node id) {
    Node resource = srs.get("srs-ResourceToAddModList").item("srs-ResourceId", id.integer());
    if (!resource.exists()) {
      throw id.refusal(
          "the dumps lack SRS resource " + id.text() + ". Give the earlier messages too.");
    }
    Node eight = resource.get("nrofSRS-Ports-n8-r18");
    // Both of its values mean eight ports.
    return eight.exists()
        ? new Node(eight.name(), "ports8", List.of(), eight.file(), eight.line())
        : resource.require("nrofSRS-Ports");
  }

  private void transformPrecoding(Keys keys) {
    SharedKeys.transformPrecoder(keys, pusch, part);
    keys.flag("msg3TransformPrecoder", part.msg3TransformPrecoder());
    keys.flag("pi2Bpsk", pusch.get("tp-pi2BPSK"));
  }

  /** Interlaced allocation, and the RB sets that the bandwidth part touches (TS 38.214, 7). */
  private void interlaces(Keys keys) {
    Node common =
        part.common()
            .get("useInterlacePUCCH-PUSCH-r16")
            .or(part.initial().get("useInterlacePUCCH-PUSCH-r16"));
    Node dedicated = part.dedicated().get("useInterlacePUCCH-PUSCH-r16");
    keys.flag("commonInterlacedAllocation", common);
    keys.flag("interlacedAllocation", dedicated);
    if (!common.or(dedicated).exists() || !part.common().exists()) {
      return;
    }
    Node location = Bwp.location(part.common());

    int start = Bwp.start(location);
    int size = Bwp.size(location);
    Node bands = part.guardBands(cell.dedicated().get("intraCellGuardBandsUL-List-r16"));
    if (bands.exists()) {
      long inside =
          bands.children().stream()
              .map(band -> band.require("startCRB-r16").integer())
              .filter(first -> first > start && first < start + size)
              .count();
      keys.put("rbSets", (int) inside + 1, bands);
      return;
    }
    keys.put("rbSets", part.nominalRbSets(size), location);
    keys.warn(
        location,
        "no uplink guard bands are configured, so rbSets counts one RB set for each 20 MHz.");
  }
}
