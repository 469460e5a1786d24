package dev.dcigen.nr.config;

import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;

/** Where one PDSCH or PUSCH lies in time (TS 38.214, 5.1.2.1 and 6.1.2.1). */
@Fragment
public interface TimeDomainKeys {
  /** The slot offset K0 or K2. Missing where it is the default for the subcarrier spacing. */
  @Key(max = 128, rrc = "k0, k2")
  int slotOffset();

  /** The mapping type. */
  @Key(rrc = "mappingType")
  MappingType mappingType();

  /** The first symbol. */
  @Key(max = 13, rrc = "startSymbolAndLength, startSymbol-r16")
  int start();

  /** The number of symbols. */
  @Key(min = 1, max = 14, rrc = "startSymbolAndLength, length-r16")
  int length();
}
