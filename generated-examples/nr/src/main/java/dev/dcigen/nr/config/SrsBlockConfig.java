package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;
import dev.dcigen.annotations.Require;

/** One block of format 2_3 (TS 38.212, 7.3.1.3.4). */
@Config
@Require(
    that = "!has(carriers) || carriers == 1 || type == TYPE_A",
    otherwise = "a block of typeB has one carrier, but carriers is {carriers}; set type to typeA")
public interface SrsBlockConfig {
  /** The position of the first bit, counted from 1. */
  @Key(min = 1, max = 31, rrc = "startingBitOfFormat2-3, startingBitOfFormat2-3SUL")
  int startingBit();

  /** Whether the block has an SRS request. */
  @Key(rrc = "fieldTypeFormat2-3")
  boolean srsRequest();

  /** Whether the block serves a set of carriers or one. */
  @Key(orElse = "typeB", rrc = "srs-TPC-PDCCH-Group")
  SrsSwitchingType type();

  /** For type A, the number of carriers in the set. Each has a TPC command. */
  @Key(min = 1, max = 8, rrc = "cc-IndexInOneCC-Set")
  int carriers();

  /** The number of TPC commands (7.3.1.3.4). */
  @Formula("type == TYPE_A ? carriers : 1")
  int tpcCommands();
}
