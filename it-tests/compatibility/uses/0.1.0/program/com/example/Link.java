package com.example;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;
import dev.dcigen.annotations.Require;
import dev.dcigen.annotations.Spelling;
import java.util.List;

@Config
@Require(that = "size(starts) <= blocks", otherwise = "{blocks} blocks are too few")
public interface Link {
  enum Coding {
    PLAIN,
    @Spelling("two-words")
    TWO_WORDS
  }

  @Key(min = 1, max = 275)
  int blocks();

  @Key(orElse = "plain")
  Coding coding();

  @Key(max = 100, maxSize = 4)
  List<Integer> starts();

  @Key(
      values = {2, 4, 8},
      orElse = "4")
  int ports();

  boolean supplementary();

  @Formula("ceilLog2(blocks * (blocks + 1) / 2)")
  int rivBits();

  /** Calls every function of the expression language. */
  @Formula(
      "binomial(ports, n) + ceilDiv(sum(starts), 3) + min(starts) * max(starts) + min(n, 1) + max(n, 3) + (contains(starts, n) ? indexOf(starts, n) : size(starts))")
  int mixed(int n);
}
