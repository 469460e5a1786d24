package dev.dcigen.rrc.internal.capture;

import static dev.dcigen.rrc.internal.capture.Frames.hex;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The messages of a cell of our own in UPER: band n78, 51 RB, and a CORESET 0 of 48 RB. By TS
 * 38.212, 7.3.1, its formats 0_1 and 1_1 have 39 and 44 bits with a dynamic HARQ-ACK codebook, and
 * 38 and 42 with a semi-static one.
 */
final class Messages {
  static final byte[] MIB = hex("0b4584");
  static final byte[] SIB1 =
      hex("440000200201000000001a0213401000008c90d6d8d41600440000023201adb1e804c0");

  /** Without the BCCH-DL-SCH-Message around it. */
  static final byte[] BARE_SIB1 =
      hex("1000008008040000000068084d0040000232435b6350580110000008c806b6c7a01300");

  /** An RRCSetup with {@link #CELL_GROUP}. */
  static final byte[] SETUP =
      hex(
          "204001c0600082410032a0043fe00000000020c4210b2100020188a06c1035000848ad3086100ca20dc429886f328100000020001000000000000000");

  /** It has a dynamic codebook. */
  static final byte[] CELL_GROUP =
      hex(
          "0c0010482006540087fc00000000041884216420004031140d8206a0010915a610c2019441b885310de65020000004000200000000000000");

  // SecurityModeCommands.
  static final byte[] NEA0 = hex("200810");
  static final byte[] NEA2 = hex("200910");

  /** A DL-DCCH-Message that changes to a semi-static codebook. */
  static final byte[] SEMI_STATIC = hex("040c00204020d400");

  /** A DL-DCCH-Message with nothing but one LTM candidate, which has ltm-EarlyUL-SyncConfig-r18. */
  static final byte[] LTM = hex("00080a20010010144001001a00000008c8000000000035b620");

  /** A bare RRCReconfiguration with the whole cell as a secondary cell group. */
  static final byte[] NSA =
      hex(
          "08730c401251809804d26930000008c90d6d8d4161800000464035b63c58091a420881950021ff0000000001062108590800100c45036081a80042456984308065106e214c43799408000001000080000000000002a02800100114aa000e2000700000000000008001001a0000c18001c641fe1680");

  private Messages() {}

  /** LTE's RRCConnectionReconfiguration, with nothing but {@link #NSA} in its eighth extension. */
  static byte[] nsaInLte() {
    return withOctets(
        "0 0100 00 0 000 000001 01 001 001 01 000001 000001 00001 100000 1 10 0", NSA);
  }

  /** X2AP's SgNBAdditionRequestAcknowledge, with a CG-Config of nothing but {@link #NSA}. */
  static byte[] nsaInX2ap(int ue) {
    byte[] container = Frames.aligned(withOctets("0 00 1000000000", NSA));
    return Frames.ap(
        "201b00", Frames.ie(207, new byte[] {0, (byte) ue}), Frames.ie(211, container));
  }

  /** Some bits, then an OCTET STRING of fewer than 128 bytes. */
  private static byte[] withOctets(String bits, byte[] octets) {
    String head = bits.replace(" ", "");
    BigInteger all =
        new BigInteger("1" + head, 2)
            .shiftLeft(8 + 8 * octets.length)
            .or(new BigInteger(1, Frames.aligned(octets)))
            .shiftLeft(-head.length() & 7);
    byte[] marked = all.toByteArray();
    return Arrays.copyOfRange(marked, 1, marked.length);
  }
}
