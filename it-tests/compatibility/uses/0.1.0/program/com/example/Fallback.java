package com.example;

import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.IfRoom;
import dev.dcigen.annotations.Padding;
import dev.dcigen.annotations.Truncatable;
import dev.dcigen.runtime.BitString;

/** A table that is padded or truncated. */
@DciFormat(name = "9_1", config = Link.class)
public interface Fallback {
  @Field(width = "rivBits")
  @Truncatable
  int frequency();

  @Field(bits = 5)
  int mcs();

  @Padding
  BitString padding();

  @Field(bits = 1, when = "supplementary")
  @IfRoom
  boolean carrier();
}
