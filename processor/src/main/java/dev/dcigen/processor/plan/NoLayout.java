package dev.dcigen.processor.plan;

/** Why a pinned configuration gives no layout. */
final class NoLayout extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoLayout(String reason) {
    super(reason, null, false, false);
  }
}
