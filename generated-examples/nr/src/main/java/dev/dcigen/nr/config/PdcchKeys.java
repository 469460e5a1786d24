package dev.dcigen.nr.config;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;
import java.util.List;

/** What the PDCCH configuration of a scheduling cell decides (TS 38.331, PDCCH-Config). */
@Fragment
public interface PdcchKeys {
  /** Whether 1_1 has a TCI field, in every CORESET. */
  @Key(rrc = "tci-PresentInDCI")
  boolean tciPresentInDci();

  /** The CORESETs that carry 1_1 or 1_2, where they differ. It overrides the other TCI keys. */
  @Key(maxSize = 5, rrc = "controlResourceSetToAddModList")
  List<CoresetConfig> coresets();

  /** The number of durations for which a DCI can make the UE skip PDCCH monitoring. */
  @Key(max = 3, orElse = "0", rrc = "pdcch-SkippingDurationList-r17")
  int pdcchSkippingDurations();

  /** The number of search space set groups between which a scheduling DCI switches. */
  @Key(
      values = {0, 2, 3},
      orElse = "0",
      rrc = "searchSpaceGroupIdList-r17")
  int searchSpaceGroups();

  /** The width of the PDCCH monitoring adaptation indication (TS 38.212, 7.3.1.1.2). */
  @Formula(
      "searchSpaceGroups == 0 ? min(pdcchSkippingDurations, 2)"
          + " : pdcchSkippingDurations == 0 && searchSpaceGroups == 2 ? 1 : 2")
  int monitoringAdaptationBits();

  /** The entry of {@link #coresets} that carries the DCI at hand. */
  @Formula("coresets[indexOf(coresets.id, pdcch.coreset)]")
  CoresetConfig carryingCoreset(PdcchContext pdcch);

  /** Whether the 1_1 at hand has a TCI field. CORESETs that agree need no choice. */
  @Formula(
      "size(coresets) == 0 ? tciPresentInDci"
          + " : contains(coresets.tciPresentInDci, true)"
          + " && (!contains(coresets.tciPresentInDci, false) || carryingCoreset(pdcch).tciPresentInDci)")
  boolean tciPresent(PdcchContext pdcch);

  /** The width of the TCI field of the 1_2 at hand, by {@link #coresets}. */
  @Formula(
      "min(coresets.format1_2TciBits) == max(coresets.format1_2TciBits)"
          + " ? max(coresets.format1_2TciBits) : carryingCoreset(pdcch).format1_2TciBits")
  int coresetTciBits(PdcchContext pdcch);
}
