package dev.dcigen.rrc.internal;

/** What a printed form leaves for the reader of a value to know. */
public enum Spelling {
  /** Nothing: names are names, and bits are bits. */
  FULL,
  /** A BIT STRING may be hex that is filled up on the right, as in JER (ITU-T X.697). */
  HEX_BITS,
  /** Wireshark's JSON: that, and a number may be the index of a name. */
  INDEX,
  /** asn1c's text: that, and the value may be an alternative whose name is left out. */
  BARE,
  /** asn1c's text: one of several alternatives that look alike, which the text lists. */
  UNDECIDED;

  /** Whether the name of an ENUMERATED value or of an alternative cannot be told. */
  public boolean hidesName() {
    return this != FULL && this != HEX_BITS;
  }

  /** Why the name of this member's value cannot be told, and what to do about it. */
  public String whyHidden(String member, String text) {
    if (this == INDEX) {
      return "Wireshark's JSON gives only the index "
          + text
          + " of "
          + member
          + ", whose name is not known here. Give the capture, or export it as PDML or text.";
    }
    return "asn1c's text does not show which alternative of "
        + member
        + " this is"
        + (this == UNDECIDED ? ": " + text.replace(" ", " or ") : "")
        + ". Print the message with xer_fprint.";
  }
}
