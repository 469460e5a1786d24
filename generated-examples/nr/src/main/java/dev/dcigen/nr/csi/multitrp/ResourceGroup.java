package dev.dcigen.nr.csi.multitrp;

/** One of the two groups of a resource set for multi-TRP (TS 38.214, 5.2.1.4.1). */
public enum ResourceGroup {
  /** The first K1 resources. */
  GROUP1,
  /** The other K2. */
  GROUP2
}
