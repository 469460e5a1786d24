package dev.dcigen.inspect.internal.log;

import dev.dcigen.inspect.CrcStatus;
import dev.dcigen.inspect.LogStack;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.runtime.Reason;
import org.jspecify.annotations.Nullable;

/** What a reader has gathered of one DCI. Nothing changes once it is handed on. */
public final class Entry {
  public final LogStack stack;
  public final long line;

  /** The payload's hex digits, in the stack's order. */
  public String hex = "";

  public @Nullable Integer size;
  public @Nullable String format;
  public @Nullable Rnti rnti;
  public @Nullable Integer rntiValue;
  public CrcStatus crc = CrcStatus.GOOD;

  /** Set where there is no whole payload. */
  public @Nullable Reason faultReason;

  /** The rest of a sentence that starts "this line". */
  public String fault = "";

  Entry(LogStack stack, long line) {
    this.stack = stack;
    this.line = line;
  }

  Entry withoutPayload(String why) {
    return failing(Reason.NO_PAYLOAD, "has no payload; " + why);
  }

  Entry cut(String how) {
    return failing(Reason.MALFORMED, "is cut off: " + how);
  }

  Entry runningOn() {
    return failing(Reason.AMBIGUOUS, "runs on into another one; put the line break back");
  }

  Entry failing(Reason reason, String text) {
    faultReason = reason;
    fault = text;
    return this;
  }
}
