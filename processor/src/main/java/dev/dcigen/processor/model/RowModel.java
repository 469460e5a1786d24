package dev.dcigen.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row, with its groups flattened.
 *
 * @param index the position among the table's rows
 * @param name with the names of its groups: {@code tb1.mcs}
 * @param variant the variant that has the row, or empty text where all do
 * @param indices the names of the repeats' indices, outermost first
 * @param width 0 where a condition of the row or of a plain group around it fails
 * @param widths what the width can be, after truncation too
 * @param rule the width and conditions as the source has them
 * @param reservation in which messages the row is reserved, where its kind does not say
 * @param addedLater whether the row, or a group around it, is newer than some generated code
 */
public record RowModel(
    int index,
    String name,
    String variant,
    RowKind kind,
    Type type,
    List<String> indices,
    Expr width,
    Range widths,
    long constant,
    boolean truncatable,
    boolean ifRoom,
    boolean bitmap,
    String rule,
    @Nullable Reservation reservation,
    String see,
    String doc,
    boolean addedLater) {
  /** The condition of a {@code @ReservedWhen}, and its text. */
  public record Reservation(Expr condition, String text) {}

  // The runtime looks for these two in the rules of every release.
  public static final String DROPPED = "0 (dropped)";
  public static final String LESS = ", less ";

  /** The name as one Java name: {@code tb1Mcs}. */
  public String accessor() {
    return Names.camel(name);
  }

  /** Whether a derived table leaves the row out. It stays in the model, with no bits. */
  public boolean isDropped() {
    return rule.equals(DROPPED);
  }

  /** The rule, without the rows that take bits from this one. */
  public String ownRule() {
    return rule.replaceFirst(LESS + ".*", "");
  }
}
