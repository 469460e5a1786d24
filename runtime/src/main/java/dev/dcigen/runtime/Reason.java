package dev.dcigen.runtime;

/**
 * Why something was refused, for a program to test. Later releases add constants, so give a switch
 * a default.
 */
public enum Reason {
  /** A payload or a bit string has another length than it must. */
  WRONG_LENGTH,
  /** A constant row has another value than the table gives it. */
  WRONG_CONSTANT,
  /** A number does not fit its field, key or argument, or is given for an absent field. */
  OUT_OF_RANGE,
  /** A value is of the wrong kind or cannot be read, such as a list for a plain field. */
  MALFORMED,
  /** There is no field, key, variant or format of this name. */
  UNKNOWN_NAME,
  /** A key is needed and not set. {@link ConfigException#missingKey} names it. */
  MISSING_KEY,
  /** The keys or fields fail a {@code @Require}, or a rule of the specification. */
  NOT_ALLOWED,
  /** The rows cannot be laid out: they overlap, pass the size, or have no width. */
  NO_LAYOUT,
  /** The fields mark another variant than the one that was asked for. */
  WRONG_VARIANT,
  /** A message, codec or configuration belongs to another table or cell. */
  MISMATCH,
  /** No monitored format fits the payload. */
  NO_FORMAT,
  /** The input can be read in several ways. */
  AMBIGUOUS,
  /** An array or buffer ends before the payload does, or the offset lies outside it. */
  SHORT_BUFFER,
  /** A reader has accepted no payload yet. */
  NO_PAYLOAD,
  /** Generated code is older than the table, configuration or constant that it was made from. */
  STALE_CODE,
  /** The input is valid, but beyond what dcigen covers. */
  UNSUPPORTED,
  /** The CRC failed, so the bits are not those that were sent. */
  WRONG_CRC,
  /** None was given. */
  UNSPECIFIED
}
