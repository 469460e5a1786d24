package com.example;

import dev.dcigen.annotations.Constant;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.Reserved;
import dev.dcigen.annotations.Variant;

/** A table with a constant, groups and variants. */
@DciFormat(name = "9_0", rnti = "C", config = Link.class)
public interface Command {
  enum Power {
    LOW,
    MID,
    HIGH,
    FULL
  }

  @Constant(bits = 1, value = 1)
  int identifier();

  @Field(width = "rivBits")
  int frequency();

  @Variant(field = "frequency", value = Variant.ALL_ONES)
  interface Order extends Command {
    @Field(bits = 6)
    int preamble();

    @Reserved(bits = 3)
    int reserved();
  }

  @Variant
  interface Assignment extends Command {
    @Group
    Word word1();

    @Group(when = "coding == TWO_WORDS")
    Word word2();

    @Field(bits = 2)
    Power power();
  }

  @Fragment
  interface Word {
    @Field(bits = 5)
    int mcs();

    @Field(bits = 1)
    boolean newData();
  }
}
