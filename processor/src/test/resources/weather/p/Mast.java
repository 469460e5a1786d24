package p;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Key;
import dev.dcigen.annotations.Require;

@Config
@Require(that = "heated || !has(height) || height < 30", otherwise = "a mast of {height} m must be heated")
public interface Mast {
  /** In metres. */
  @Key(values = {2, 10, 30})
  int height();

  boolean heated();

  @Formula("height >= 10 ? 7 : 5")
  int windBits();
}
