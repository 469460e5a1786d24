package dev.dcigen.inspect;

/** What a log says of a DCI's CRC. A receiver logs each candidate that it tries, noise included. */
public enum CrcStatus {
  /** It passed, or the line is the sender's. */
  GOOD,
  /** It failed, so the payload is not what was sent. */
  FAILED,
  /** The line was written before the CRC was checked. */
  UNCHECKED
}
