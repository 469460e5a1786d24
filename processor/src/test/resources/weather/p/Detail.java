package p;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;

@FieldTable(name = "detail", config = Station.class, input = Reading.class)
public interface Detail {
  @Field(width = "1 + input.sensor")
  long serial();

  @Field(width = "ceilLog2(input.wind)")
  int gust();
}
