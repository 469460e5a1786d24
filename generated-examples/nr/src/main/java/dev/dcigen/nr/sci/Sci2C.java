package dev.dcigen.nr.sci;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Require;
import dev.dcigen.annotations.Variant;
import dev.dcigen.nr.config.CellConfig;

/**
 * SCI format 2-C: decodes a PSSCH, and provides or requests inter-UE coordination information
 * (8.4.1.3). A request is padded to the size of the other variant.
 */
@FieldTable(name = "SCI 2-C", clause = "8.4.1.3", config = CellConfig.class)
@Define(name = "periodBits", value = "ceilLog2(sidelink.reservationPeriods)")
@Require(
    that = "!sidelink.cotSharing",
    otherwise = "TS 38.212, Table 8.3.1.1-1 rules it out where sidelink.cotSharing is set")
public interface Sci2C extends SecondStage {
  /** CSI request. */
  @Field(bits = 1, see = "TS 38.214, 8.2.1")
  int csiRequest();

  /** Providing/Requesting indicator: 0 provides, 1 requests. */
  @Field(bits = 1)
  int providingRequesting();

  /** Inter-UE coordination information. */
  @Variant
  interface Providing extends Sci2C {
    /** Resource combinations. */
    @Field(
        width =
            "2 * (sidelink.frivBits(3) + (sidelink.interlaced ? sidelink.rbSetFrivBits(3) : 0)"
                + " + 9 + periodBits)",
        see = "TS 38.214, 8.1.5A")
    long resourceCombinations();

    /** First resource location. */
    @Field(bits = 8, see = "TS 38.214, 8.1.5A")
    int firstResourceLocation();

    /** Reference slot location. */
    @Field(width = "sidelink.slotLocationBits", see = "TS 38.214, 8.1.5A")
    int referenceSlotLocation();

    /** Resource set type: 0 is preferred, 1 non-preferred. */
    @Field(bits = 1)
    int resourceSetType();

    /** Lowest subChannel indices. */
    @Field(width = "2 * ceilLog2(sidelink.subchannels)", see = "TS 38.214, 8.1.5A")
    int lowestSubchannels();

    /** Lowest RB set indices. */
    @Field(
        width = "2 * ceilLog2(sidelink.rbSets)",
        when = "sidelink.interlaced",
        see = "TS 38.214, 8.1.5A")
    default int lowestRbSets() {
      return 0;
    }
  }

  /** A request for inter-UE coordination information. */
  @Variant(field = "providingRequesting", value = 1)
  interface Requesting extends Sci2C {
    /** Priority: the priority value less 1. */
    @Field(bits = 3, see = "TS 23.287, 5.4.3.3")
    int priority();

    /** Number of subchannels. */
    @Field(width = "ceilLog2(sidelink.subchannels)", see = "TS 38.214, 8.1.4A")
    int numberOfSubchannels();

    /** Number of RB sets. */
    @Field(
        width = "ceilLog2(sidelink.rbSets)",
        when = "sidelink.interlaced",
        see = "TS 38.214, 8.1.4A")
    default int numberOfRbSets() {
      return 0;
    }

    /** Resource reservation period. */
    @Field(width = "periodBits", see = "TS 38.214, 8.1.4A")
    int reservationPeriod();

    /** Resource selection window location. */
    @Field(width = "2 * sidelink.slotLocationBits", see = "TS 38.214, 8.1.4A")
    long selectionWindowLocation();

    /** Resource set type: 0 asks for a preferred set, 1 for a non-preferred one. */
    @Field(bits = 1, when = "sidelink.requestedResourceSetType")
    int resourceSetType();
  }
}
