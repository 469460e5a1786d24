package dev.dcigen.nr.meaning.internal;

import java.util.function.BooleanSupplier;

/** Ends the search for a meaning that needs a row which a vendor has changed. */
public final class ChangedRow extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ChangedRow(String field) {
    super(field, null, false, false);
  }

  /** Whether all conditions hold. One that fails decides, even if another needs a changed row. */
  public static boolean all(BooleanSupplier... conditions) {
    ChangedRow open = null;
    for (BooleanSupplier condition : conditions) {
      try {
        if (!condition.getAsBoolean()) {
          return false;
        }
      } catch (ChangedRow e) {
        open = e;
      }
    }
    if (open != null) {
      throw open;
    }
    return true;
  }

  /** Whether a condition holds, or needs a changed row. */
  public static boolean possible(BooleanSupplier condition) {
    try {
      return condition.getAsBoolean();
    } catch (ChangedRow e) {
      return true;
    }
  }
}
