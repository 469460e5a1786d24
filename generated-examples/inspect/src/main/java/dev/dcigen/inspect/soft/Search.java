package dev.dcigen.inspect.soft;

import dev.dcigen.coding.Decoder;
import dev.dcigen.inspect.Inspector;
import dev.dcigen.inspect.Query;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a {@link BlindDecoder} looks for, such as {@code
 * Search.in(inspector).withQuery(Query.any().withRnti(0x4601))}. Searches are immutable.
 */
public final class Search {
  final Optional<Inspector> inspector;
  final Query query;
  final OptionalInt size;
  final OptionalInt scrambling;
  final int listSize;

  private Search(
      Optional<Inspector> inspector,
      Query query,
      OptionalInt size,
      OptionalInt scrambling,
      int listSize) {
    this.inspector = inspector;
    this.query = query;
    this.size = size;
    this.scrambling = scrambling;
    this.listSize = listSize;
  }

  private static Search of(Optional<Inspector> inspector, OptionalInt size) {
    return new Search(inspector, Query.any(), size, OptionalInt.empty(), Decoder.DEFAULT_LIST_SIZE);
  }

  /** For every format that is monitored in a cell. The inspector reads what is found. */
  public static Search in(Inspector inspector) {
    return of(Optional.of(inspector), OptionalInt.empty());
  }

  /** For a payload of this size, without the CRC, which no format will read. */
  public static Search ofSize(int size) {
    return of(Optional.empty(), OptionalInt.of(size));
  }

  /** Tries only this size, whether it is monitored or not. */
  public Search withSize(int size) {
    return new Search(inspector, query, OptionalInt.of(size), scrambling, listSize);
  }

  /**
   * Says what is known of the RNTI, the format and the search space. An RNTI's value makes the
   * check 24 bits long, and so does a type that has only one. {@link Query#withRntiValue} may give
   * any value of 16 bits; one that the type cannot have gets a warning.
   */
  public Search withQuery(Query query) {
    return new Search(inspector, query, size, scrambling, listSize);
  }

  /** Descrambles with this c_init, as {@link dev.dcigen.coding.Scrambling#pdcchInit} gives it. */
  public Search withScrambling(int init) {
    return new Search(inspector, query, size, OptionalInt.of(init), listSize);
  }

  /** Follows this many paths in place of 8. */
  public Search withListSize(int listSize) {
    return new Search(inspector, query, size, scrambling, listSize);
  }
}
