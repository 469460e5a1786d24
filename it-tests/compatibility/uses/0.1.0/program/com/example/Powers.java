package com.example;

import dev.dcigen.annotations.At;
import dev.dcigen.annotations.DciFormat;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Repeat;

/** A table with configured positions. */
@DciFormat(name = "9_2", config = Link.class, size = "16")
public interface Powers {
  @Field(bits = 2)
  @Repeat(count = "size(starts)")
  @At("starts[i]")
  int power(int i);
}
