package dev.dcigen.rrc.internal.map;

/** Chooses between the names that 0_1 and 0_2 have for a parameter. */
enum UplinkFormat {
  NON_FALLBACK,
  COMPACT;

  String pick(String nonFallback, String compact) {
    return this == NON_FALLBACK ? nonFallback : compact;
  }
}
