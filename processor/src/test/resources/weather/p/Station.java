package p;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import dev.dcigen.annotations.Spelling;
import java.util.List;

@Config
public interface Station {
  enum Unit {
    CELSIUS,
    @Spelling("deg-F")
    FAHRENHEIT
  }

  @Key(min = 1, max = 16)
  int sensors();

  @Key(orElse = "celsius")
  Unit unit();

  @Key(max = 80, maxSize = 3)
  List<Integer> gauges();

  Mast mast();

  @Key(maxSize = 2)
  List<Mast> spares();
}
