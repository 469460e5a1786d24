package dev.dcigen.processor.plan;

/** Why a pin's keys are no usable configuration. */
final class BadSetting extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadSetting(String reason) {
    super(reason, null, false, false);
  }
}
