package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Require;

/** The rows that every report with a rank starts with (TS 38.212, Tables 6.3.1.1.2-7 and -9). */
@Fragment
@Define(name = "rank", value = "rankOf(ri)")
public interface RankFields {
  /** CRI: the resource's place in its set. */
  @Field(width = "criBits", see = "Tables 6.3.1.1.2-3/4")
  int cri();

  /** Rank Indicator: an index into the allowed ranks, or for cri-RI-CQI the rank less 1. */
  @Field(width = "riBits", see = "Tables 6.3.1.1.2-3/4/5")
  @Require(
      that = "reportQuantity != CRI_RI_CQI || allowsRi(ri)",
      otherwise = "ri is {ri}, which means rank {ri + 1}, but the allowed ranks are {ranks}")
  @Require(
      that = "allowsRi(ri)",
      otherwise =
          "ri is {ri}, but must be 0 to {size(ranks) - 1}, an index into the allowed ranks {ranks}")
  int ri();
}
