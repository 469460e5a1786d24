package dev.dcigen.rrc.internal.capture.carrier;

import dev.dcigen.rrc.internal.state.Origin;
import java.util.Arrays;
import java.util.Map;

/** The downlink signalling bearers of the UEs in a capture. */
final class Bearers {
  private record Key(Map<Origin.Id, Long> ue, int srb) {}

  private final Findings findings;
  private final Recent<Key, Bearer> bearers = new Recent<>(1024, Bearer::finish);

  /** The message on SRB0 that each UE got last, until something follows on another bearer. */
  private final Recent<Map<Origin.Id, Long>, byte[]> latestCommon = new Recent<>(1024);

  Bearers(Findings findings) {
    this.findings = findings;
  }

  /** Whether an SRB carries configurations. SRB2 has NAS and logs (TS 38.331, 4.2.2). */
  static boolean configures(int srb) {
    return srb == 1 || srb == 3;
  }

  /** A message on SRB0, which starts a connection unless HARQ has only sent it again. */
  void common(Packet sdu, Origin ue) {
    byte[] message = sdu.rest();
    if (!Arrays.equals(message, latestCommon.get(ue.ids()))) {
      latestCommon.put(ue.ids(), message);
      bearers.put(new Key(ue.ids(), 1), Bearer.established(findings));
      findings.message(PduType.DL_CCCH, message, ue);
    }
  }

  /** An RLC PDU of another SRB. */
  void dedicated(int srb, Packet pdu, Origin ue) {
    latestCommon.remove(ue.ids());
    Key key = new Key(ue.ids(), srb);
    Bearer bearer = bearers.get(key);
    if (bearer == null) {
      bearer = Bearer.joined(findings);
      bearers.put(key, bearer);
    }
    bearer.receive(pdu, ue);
  }

  void finish() {
    bearers.clear();
  }
}
