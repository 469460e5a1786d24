package p;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.FieldTable;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Group;
import dev.dcigen.annotations.Repeat;
import dev.dcigen.runtime.BitString;

@FieldTable(name = "history", config = Station.class)
public interface History {
  @Fragment
  interface Hour {
    @Field(bits = 4)
    int mean();
  }

  @Field(bits = 2)
  int hours();

  @Group
  @Repeat(count = "hours")
  Hour hour(int h);

  @Field(width = "gauges[g]")
  @Repeat(count = "size(gauges)")
  BitString rain(int g);
}
