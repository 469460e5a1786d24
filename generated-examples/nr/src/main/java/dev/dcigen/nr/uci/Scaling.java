package dev.dcigen.nr.uci;

import dev.dcigen.nr.ratematching.internal.Numbers;

/** The share of a PUSCH that UCI may take: alpha in TS 38.212, 6.3.2.4, RRC's {@code scaling}. */
public enum Scaling {
  /** {@code f0p5}. */
  F0P5(50),
  /** {@code f0p65}. */
  F0P65(65),
  /** {@code f0p8}. */
  F0P8(80),
  /** {@code f1}. */
  F1(100);

  private final int percent;

  Scaling(int percent) {
    this.percent = percent;
  }

  /** This share of the resource elements, rounded up. */
  int of(int elements) {
    return (int) Numbers.ceilDiv((long) percent * elements, 100);
  }
}
