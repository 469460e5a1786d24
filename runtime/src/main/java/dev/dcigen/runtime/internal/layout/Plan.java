package dev.dcigen.runtime.internal.layout;

import java.util.List;

/** Every layout of a table for one configuration and size, and the way to each. */
public record Plan(int size, List<Arrangement> layouts, Decision decision, List<Case> cases) {
  /**
   * One layout.
   *
   * @param variant empty in a table without variants
   * @param pieces in the order of their bits, with those of no width
   */
  public record Arrangement(
      String variant, List<Piece> pieces, int informationBits, List<Case> cases) {}
}
