package dev.dcigen.nr.meaning;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A row of an antenna port table (TS 38.212, 7.3.1.1.2 and 7.3.1.2.2).
 *
 * @param cdmGroupsWithoutData the number of DM-RS CDM groups without data
 * @param ports the DM-RS ports, one for each layer, without the 1000 of the downlink
 * @param frontLoadSymbols the number of front-load symbols
 * @param scramblingId the scrambling identity, which only Tables 7.3.1.1.2-6A and -7A have
 */
public record AntennaPorts(
    int cdmGroupsWithoutData, List<Integer> ports, int frontLoadSymbols, OptionalInt scramblingId)
    implements Meaning {
  /** Copies the list. */
  public AntennaPorts {
    ports = List.copyOf(ports);
  }

  /** These ports, with one front-load symbol. */
  public static AntennaPorts of(int cdmGroupsWithoutData, List<Integer> ports) {
    return new AntennaPorts(cdmGroupsWithoutData, ports, 1, OptionalInt.empty());
  }

  /** The same ports with this many front-load symbols. */
  public AntennaPorts withFrontLoadSymbols(int symbols) {
    return new AntennaPorts(cdmGroupsWithoutData, ports, symbols, scramblingId);
  }

  /** The same ports with the scrambling identity of a pi/2-BPSK DM-RS. */
  public AntennaPorts withScramblingId(int id) {
    return new AntennaPorts(cdmGroupsWithoutData, ports, frontLoadSymbols, OptionalInt.of(id));
  }

  @Override
  public Map<String, Object> toMap() {
    return Plain.map(
        "cdmGroupsWithoutData", cdmGroupsWithoutData,
        "ports", ports,
        "frontLoadSymbols", frontLoadSymbols,
        "scramblingId", scramblingId);
  }

  @Override
  public String text() {
    return Plain.list("port", ports)
        + ", "
        + Plain.count(cdmGroupsWithoutData, "CDM group")
        + " without data, "
        + Plain.count(frontLoadSymbols, "symbol")
        + (scramblingId.isPresent() ? ", nSCID " + scramblingId.getAsInt() : "");
  }
}
