package dev.dcigen.rrc.internal.map;

import dev.dcigen.rrc.internal.Node;

/** The frequency range of a cell, and its access to shared spectrum. */
final class Spectrum {
  /** Bands from this number on are in frequency range 2 (TS 38.101-2, 5.2). */
  static final int FIRST_FR2_BAND = 257;

  /** The one band of frequency range 2-2. */
  static final int FR2_2_BAND = 263;

  private Spectrum() {}

  static void map(Keys keys, Cell cell) {
    for (Node band : cell.bands()) {
      if (band.integer() >= FIRST_FR2_BAND) {
        keys.put("frequencyRange", band.integer() == FR2_2_BAND ? "fr2-2" : "fr2-1", band);
      }
    }
    Node mode = cell.common().get("channelAccessMode-r16");
    Node common = cell.common().get("channelAccessMode2-r17");
    Node dedicated = cell.dedicated().get("channelAccessMode2-r17");
    // A ServingCellConfig overwrites the common setting, even by leaving it out.
    keys.flag("sharedSpectrum", mode.or(cell.dedicated().exists() ? dedicated : common));
    if (cell.dedicated().exists()
        && cell.common().exists()
        && common.exists() != dedicated.exists()) {
      keys.warn(
          dedicated.or(common),
          "the dedicated configuration overwrites channelAccessMode2-r17. For a DCI from before it,"
              + " set sharedSpectrum to "
              + common.exists()
              + ".");
    }
    keys.flag("semiStaticChannelAccess", mode.get("semiStatic"));
    keys.flag(
        "semiStaticChannelAccessUe", cell.dedicated().setup("semiStaticChannelAccessConfigUE-r17"));
  }
}
