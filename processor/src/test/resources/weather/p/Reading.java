package p;

import dev.dcigen.annotations.Constant;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Variant;

/** What one sensor reports. */
@FieldTable(name = "reading", config = Station.class)
public interface Reading {
  @Constant(bits = 1, value = 1)
  int version();

  @Field(width = "ceilLog2(sensors + 1)")
  int sensor();

  @Variant(field = "sensor", value = Variant.ALL_ONES)
  interface Fault extends Reading {
    @Field(bits = 4)
    int code();
  }

  @Variant
  interface Sample extends Reading {
    @Field(width = "unit == FAHRENHEIT ? 9 : 8")
    int temperature();

    @Field(width = "mast.windBits")
    int wind();

    @Field(bits = 1)
    boolean raining();
  }
}
