package dev.dcigen.nr.csi;

import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where each report lies in the second UCI bit sequence, without its padding: all wideband fields
 * or groups 0, and then the rest of each report (TS 38.212, Tables 6.3.1.1.2-14 and 6.3.2.1.2-7).
 *
 * @param sent the reports, each with what it omits
 * @param firstParts the part 1 of each
 */
record SharedPart2(List<CsiReport> sent, List<Message> firstParts) {
  int size() {
    return IntStream.range(0, sent.size()).map(this::bits).sum();
  }

  private int bits(int n) {
    return sent.get(n).fieldBits(firstParts.get(n));
  }

  private int widebandBits(int n) {
    return Math.min(bits(n), sent.get(n).omitting(Omission.SUBBANDS).fieldBits(firstParts.get(n)));
  }

  List<CsiMessage> read(BitString part2) {
    List<CsiMessage> messages = new ArrayList<>();
    int wideband = 0;
    int subband = IntStream.range(0, sent.size()).map(this::widebandBits).sum();
    for (int n = 0; n < sent.size(); n++) {
      int head = widebandBits(n);
      int tail = bits(n) - head;
      BitString fields = part2.slice(wideband, head).concat(part2.slice(subband, tail));
      messages.add(sent.get(n).cut(firstParts.get(n), fields));
      wideband += head;
      subband += tail;
    }
    return messages;
  }

  /** The pieces of the sequence, in order, from messages that omit what their reports do. */
  List<BitString> pieces(List<CsiMessage> messages) {
    List<BitString> heads = new ArrayList<>();
    List<BitString> tails = new ArrayList<>();
    for (int n = 0; n < sent.size(); n++) {
      BitString fields = messages.get(n).part2Fields();
      int head = widebandBits(n);
      heads.add(fields.slice(0, head));
      tails.add(fields.slice(head, fields.length() - head));
    }
    heads.addAll(tails);
    return heads;
  }
}
