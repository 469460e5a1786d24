package dev.dcigen.nr.config;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;
import java.util.List;

/** What all formats of one link share (TS 38.331, BWP-Downlink and BWP-Uplink). */
@Fragment
public interface BandwidthPartKeys {
  /** The size of the initial bandwidth part in resource blocks. */
  @Key(min = 1, max = 275, rrc = "locationAndBandwidth")
  int initialBwpSize();

  /** The size of the active bandwidth part in resource blocks. */
  @Key(min = 1, max = 275, rrc = "locationAndBandwidth")
  int activeBwpSize();

  /** The common resource block at which the active bandwidth part starts. */
  @Key(max = 2473, orElse = "0", rrc = "locationAndBandwidth, offsetToCarrier")
  int activeBwpStart();

  /** The identity of the active bandwidth part, to tell when a DCI switches to another. */
  @Key(max = 4, rrc = "firstActiveDownlinkBWP-Id, firstActiveUplinkBWP-Id")
  int activeBwpId();

  /** The number of configured bandwidth parts other than the initial one. */
  @Key(max = 4, orElse = "0", rrc = "downlinkBWP-ToAddModList, uplinkBWP-ToAddModList")
  int dedicatedBwps();

  /** The subcarrier spacing of the active bandwidth part in kHz. */
  @Key(
      values = {15, 30, 60, 120, 480, 960},
      rrc = "subcarrierSpacing")
  int subcarrierSpacing();

  /** Whether the cyclic prefix is extended, for the default time domain tables. */
  @Key(rrc = "cyclicPrefix")
  boolean extendedCyclicPrefix();

  /** The column of the table of nominal RBG sizes. Only 0_3 and 1_3 have config3. */
  @Key(orElse = "config1", rrc = "rbg-Size")
  RbgSize rbgSize();

  /** The time domain list of the common configuration, for the meaning of 0_0 and 1_0. */
  @Key(maxSize = 16, rrc = "pdsch-ConfigCommon, pusch-ConfigCommon")
  List<TimeDomainRow> commonTimeDomainTable();

  /** A time domain list that only 0_1 or 1_1 uses, for meanings. */
  @Key(
      maxSize = 64,
      rrc = "pusch-TimeDomainAllocationListDCI-0-1-r16, and the multi-PUSCH and multi-PDSCH lists")
  List<TimeDomainRow> extendedTimeDomainTable();

  /** The width of a resource indication value over this many blocks (TS 38.212, 7.3.1.1.1). */
  @Formula("ceilLog2(blocks * (blocks + 1) / 2)")
  int rivBits(int blocks);

  /** The width of the bandwidth part indicator (7.3.1.1.2). */
  @Formula("ceilLog2(dedicatedBwps <= 3 ? dedicatedBwps + 1 : dedicatedBwps)")
  int bwpIndicatorBits();

  /** The nominal RBG size P (TS 38.214, Tables 5.1.2.2.1-1 and 6.1.2.2.1-1). */
  @Formula(
      "column == CONFIG3 ? (blocks <= 36 ? 8 : blocks <= 72 ? 16 : 32)"
          + " : blocks <= 36 ? (column == CONFIG1 ? 2 : 4)"
          + " : blocks <= 72 ? (column == CONFIG1 ? 4 : 8)"
          + " : blocks <= 144 ? (column == CONFIG1 ? 8 : 16) : 16")
  int nominalRbgSize(int blocks, RbgSize column);

  /** The number of RBGs of the active bandwidth part, at most 19 (TS 38.214, 5.1.2.2.1). */
  @Formula("min(groupCount(nominalRbgSize(activeBwpSize, rbgSize)), 19)")
  int rbgCount();

  /** How many groups of this many resource blocks the active bandwidth part touches. */
  @Formula("blocks == 1 ? activeBwpSize : ceilDiv(activeBwpSize + activeBwpStart % blocks, blocks)")
  int groupCount(int blocks);

  /** The width of a frequency domain resource assignment of type 0 or 1 (TS 38.212, 7.3.1.1.3). */
  @Formula(
      "type == TYPE0 ? rbgCount"
          + " : type == TYPE1 ? rivBits(groupCount(granularity))"
          + " : max(rivBits(groupCount(granularity)), rbgCount) + 1")
  int allocationBits(ResourceAllocation type, int granularity);
}
