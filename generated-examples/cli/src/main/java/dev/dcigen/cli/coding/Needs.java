package dev.dcigen.cli.coding;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;

/** Refuses a call or a batch line that lacks something. */
public final class Needs {
  private Needs() {}

  /** Wrong usage in a single call, and in a batch the fault of one line. */
  public static RuntimeException missing(Line line, String keys, String options) {
    return line.equals(Line.NONE)
        ? new UsageException(options + " is needed")
        : new DciException(Reason.MISSING_KEY, "the line needs " + keys);
  }
}
