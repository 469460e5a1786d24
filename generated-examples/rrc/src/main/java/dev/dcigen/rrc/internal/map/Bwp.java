package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;
import java.util.OptionalInt;
import java.util.StringJoiner;

/**
 * One bandwidth part of a carrier (TS 38.331, BWP-Downlink and BWP-Uplink).
 *
 * @param id its bwp-Id
 * @param common its common configuration
 * @param dedicated its dedicated configuration
 * @param initial the common configuration of the carrier's initial bandwidth part
 * @param others the list of the carrier's other bandwidth parts
 * @param frequency the carrier's FrequencyInfoDL or FrequencyInfoUL
 */
public record Bwp(int id, Node common, Node dedicated, Node initial, Node others, Node frequency) {
  /** locationAndBandwidth is a resource indication value over this many blocks. */
  private static final int GRID = 275;

  /** Resource blocks times kHz from one 20 MHz channel of shared spectrum to the next, roughly. */
  private static final int RB_SET_PITCH = 1640;

  static Bwp downlink(Node common, Node dedicated, OptionalInt chosen) {
    return choose(Link.DOWNLINK, common.get("frequencyInfoDL"), common, dedicated, chosen);
  }

  static Bwp uplink(Node common, Node dedicated, OptionalInt chosen) {
    return choose(Link.UPLINK, common.get("frequencyInfoUL"), common, dedicated, chosen);
  }

  private static Bwp choose(
      Link link, Node frequency, Node common, Node dedicated, OptionalInt chosen) {
    Node first = dedicated.get(link.pick("firstActiveDownlinkBWP-Id", "firstActiveUplinkBWP-Id"));
    int id = chosen.orElse(first.exists() ? first.integer() : 0);
    String initialName = link.pick("initialDownlinkBWP", "initialUplinkBWP");
    Node initial = common.get(initialName);
    Node others = dedicated.get(link.pick("downlinkBWP-ToAddModList", "uplinkBWP-ToAddModList"));
    if (id == 0) {
      return new Bwp(0, initial, dedicated.get(initialName), initial, others, frequency);
    }
    Node part = others.item("bwp-Id", id);
    if (!part.exists()) {
      StringJoiner ids = new StringJoiner(", ").add("0");
      others.children().forEach(other -> ids.add(other.get("bwp-Id").text()));
      throw (chosen.isPresent() ? Node.ABSENT : first)
          .refusal(
              "The dumps have no "
                  + link.pick("downlink", "uplink")
                  + " bandwidth part "
                  + id
                  + ". They have: "
                  + ids
                  + (chosen.isPresent() ? "." : ". Give the earlier messages too."));
    }
    return new Bwp(
        id, part.require("bwp-Common"), part.get("bwp-Dedicated"), initial, others, frequency);
  }

  /** Whether random access goes back to the initial part, as it does from one without PRACH. */
  boolean accessesOnInitial() {
    return !common.setup("rach-ConfigCommon").or(common.setup("msgA-ConfigCommon-r16")).exists();
  }

  /** The common configuration of the part on which random access takes place. */
  Node randomAccess() {
    return accessesOnInitial() ? initial : common;
  }

  /** The setting for Msg3, which also holds where a configuration is silent (TS 38.214, 6.1.3). */
  Node msg3TransformPrecoder() {
    return common
        .setup("rach-ConfigCommon")
        .or(initial.setup("rach-ConfigCommon"))
        .get("msg3-transformPrecoder");
  }

  public static Node location(Node common) {
    return common.require("genericParameters").require("locationAndBandwidth");
  }

  static Node spacing(Node common) {
    return common.require("genericParameters").require("subcarrierSpacing");
  }

  /** The number of resource blocks (TS 38.214, 5.1.2.2.2). */
  public static int size(Node location) {
    int value = location.integer(0, 37949);
    return value / GRID + value % GRID < GRID ? value / GRID + 1 : GRID + 1 - value / GRID;
  }

  /** The first resource block, counted from the start of the carrier. */
  public static int start(Node location) {
    int value = location.integer(0, 37949);
    return value / GRID + value % GRID < GRID ? value % GRID : GRID - 1 - value % GRID;
  }

  /** The SCS-SpecificCarrier with this part's subcarrier spacing. */
  public Node carrier() {
    for (Node carrier : frequency.get("scs-SpecificCarrierList").children()) {
      if (carrier.require("subcarrierSpacing").is(spacing(common).word())) {
        return carrier;
      }
    }
    return Node.ABSENT;
  }

  /** The guard bands for this part's subcarrier spacing in an intraCellGuardBands list. */
  Node guardBands(Node list) {
    for (Node entry : list.children()) {
      if (entry.require("guardBandSCS-r16").is(spacing(common).word())) {
        return entry.require("intraCellGuardBands-r16");
      }
    }
    return Node.ABSENT;
  }

  /** The RB sets in so many blocks where no guard bands are configured: one for each 20 MHz. */
  int nominalRbSets(int blocks) {
    return Math.max(1, (blocks * spacing(common).number() + RB_SET_PITCH / 2) / RB_SET_PITCH);
  }

  void map(Keys keys) {
    if (initial.exists()) {
      keys.put("initialBwpSize", size(location(initial)), location(initial));
    }
    if (common.exists()) {
      Node location = location(common);
      keys.put("activeBwpSize", size(location), location);
      Node carrier = carrier();
      if (!carrier.exists()) {
        keys.warn(
            location,
            "the dumps give no offsetToCarrier for this subcarrier spacing, so the bandwidth part's"
                + " start, and the number of its RBGs, may be wrong.");
      }
      int offset = carrier.exists() ? carrier.require("offsetToCarrier").integer(0, 2199) : 0;
      keys.put("activeBwpStart", offset + start(location), location);
      keys.number("subcarrierSpacing", spacing(common));
      keys.flag("extendedCyclicPrefix", common.at("genericParameters", "cyclicPrefix"));
      keys.put("activeBwpId", id, location);
    }
    keys.count("dedicatedBwps", others);
  }
}
