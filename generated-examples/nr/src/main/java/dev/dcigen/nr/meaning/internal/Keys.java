package dev.dcigen.nr.meaning.internal;

import dev.dcigen.nr.config.BandwidthPartKeys;
import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.DmrsConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.MappingType;
import dev.dcigen.nr.config.SpectrumKeys;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;

/** Asks a configuration which keys it has. */
public final class Keys {
  public static boolean has(CellConfig cell, String key) {
    return ImmutableCellConfig.schema().has(cell, key);
  }

  public static ConfigException missing(String key) {
    return new ConfigException("This meaning needs " + key + ", which is not set.", key);
  }

  /** A cell of a set has a spectrum of its own. */
  public static SpectrumKeys spectrum(CellConfig cell, BandwidthPartKeys bwp) {
    return bwp instanceof SpectrumKeys own ? own : cell;
  }

  /** The DM-RS of a mapping type. Where only one type has any, it serves for both. */
  public static DmrsConfig dmrs(
      CellConfig cell, String path, DmrsConfig a, DmrsConfig b, MappingType type) {
    boolean onlyOne =
        has(cell, path + ".dmrsMappingTypeA") != has(cell, path + ".dmrsMappingTypeB");
    boolean typeA = onlyOne ? has(cell, path + ".dmrsMappingTypeA") : type == MappingType.TYPE_A;
    return typeA ? a : b;
  }

  public static void checkRange(String what, int value, int min, int max) {
    if (value < min || value > max) {
      throw new DciException(
          Reason.OUT_OF_RANGE, what + " is " + value + ": give " + min + " to " + max + ".");
    }
  }

  private Keys() {}
}
