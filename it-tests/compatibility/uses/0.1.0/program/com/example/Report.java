package com.example;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.annotations.Require;

/** A table whose layout follows one of its fields. */
@FieldTable(name = "report")
@Define(name = "layers", value = "rank + 1")
public interface Report {
  @Field(bits = 2)
  @Require(that = "rank < 3", otherwise = "rank {rank} is not allowed")
  int rank();

  @Field(bits = 2)
  @Repeat(count = "layers", passes = 2)
  int quality(int layer);
}
