package dev.dcigen.nr.config;

/** The type of a block of format 2_3 (TS 38.213, 11.4). */
public enum SrsSwitchingType {
  /** A TPC command for each carrier of a set. */
  TYPE_A,
  /** One TPC command. */
  TYPE_B
}
