package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;

/** The DM-RS of one mapping type (TS 38.331, DMRS-DownlinkConfig and DMRS-UplinkConfig). */
@Config
public interface DmrsConfig {
  /** The configuration type. */
  @Key(min = 1, max = 2, orElse = "1", rrc = "dmrs-Type")
  int type();

  /** The most front-loaded symbols. */
  @Key(min = 1, max = 2, orElse = "1", rrc = "maxLength")
  int maxLength();

  /** Whether the type is enhanced, with twice as many ports. */
  @Key(rrc = "dmrs-TypeEnh-r18")
  default boolean enhanced() {
    return false;
  }

  /** The width of the downlink antenna ports field (TS 38.212, Tables 7.3.1.2.2-1 to -10). */
  @Formula(
      "enhanced ? (type == 1 ? (maxLength == 1 ? 5 : 7) : (maxLength == 1 ? 6 : 8))"
          + " : type == 1 ? (maxLength == 1 ? 4 : 5) : (maxLength == 1 ? 5 : 6)")
  int downlinkPortBits();

  /** The width of the uplink antenna ports field (Tables 7.3.1.1.2-6 to -23, -38 to -69). */
  @Formula(
      "transformPrecoder ? (maxLength == 1 ? 2 : 4)"
          + " : enhanced ? (type == 1 ? (maxLength == 1 ? 4 : 5) : (maxLength == 1 ? 5 : 6))"
          + " : type == 1 ? (maxLength == 1 ? 3 : 4) : (maxLength == 1 ? 4 : 5)")
  int uplinkPortBits(boolean transformPrecoder);
}
