package dev.dcigen.rrc.internal.map;

/** Chooses between the two links' names for a parameter, so that each stands in full. */
enum Link {
  DOWNLINK,
  UPLINK;

  String pick(String downlink, String uplink) {
    return this == DOWNLINK ? downlink : uplink;
  }
}
