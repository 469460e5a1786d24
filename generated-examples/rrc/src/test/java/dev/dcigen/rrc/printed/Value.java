package dev.dcigen.rrc.printed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** An ASN.1 value for the printers. Unlike the product's tree, it knows its kind. */
record Value(Kind kind, String name, String text, List<Value> children) {
  enum Kind {
    SEQUENCE,
    LIST,
    CHOICE,
    ENUMERATED,
    INTEGER,
    BOOLEAN,
    BITS,
    NULL
  }

  /** The alternative of a CHOICE. */
  Value chosen() {
    return children.get(0);
  }

  /** The members by name, as JSON libraries and pprint give them. */
  List<Value> sorted() {
    List<Value> sorted = new ArrayList<>(children);
    sorted.sort(Comparator.comparing(Value::name));
    return sorted;
  }

  boolean isTrue() {
    return text.equals("TRUE");
  }

  /** The bits, filled up on the right. */
  byte[] octets() {
    byte[] octets = new byte[(text.length() + 7) / 8];
    for (int i = 0; i < text.length(); i++) {
      octets[i / 8] |= (byte) ((text.charAt(i) - '0') << (7 - i % 8));
    }
    return octets;
  }

  BigInteger bitsAsNumber() {
    return new BigInteger(text, 2);
  }
}
