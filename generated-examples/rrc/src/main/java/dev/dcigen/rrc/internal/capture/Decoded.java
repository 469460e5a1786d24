package dev.dcigen.rrc.internal.capture;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.read.facts.OpenEnds;
import dev.dcigen.rrc.internal.read.wireshark.WiresharkFrame;
import dev.dcigen.rrc.internal.state.MessageSink;
import dev.dcigen.rrc.internal.state.Origin;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The messages that tshark made of one frame, kept to be handed on for each frame like it. */
final class Decoded {
  private static final List<String> DAMAGE =
      List.of("[Malformed Packet", "[Packet size limited", "[Dissector bug");

  /** What Wireshark's analysis of LTE's RLC says of a gap. */
  private static final Pattern RLC_GAP = Pattern.compile("AM SNs? [^\\n]{0,40}missing");

  /** The UE in X2AP, by a number that the source of each NR configuration gives it. */
  private static final Pattern X2AP_UE = Pattern.compile("SgNB-UE-X2AP-ID: (\\d{1,10})\\n");

  private record Message(Node root, Origin origin, boolean readable) {}

  private record Note(Node where, String sentence) {}

  private final List<Message> messages = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();
  private final boolean rlcGap;
  private final boolean outOfRange;
  private boolean damaged;

  /** Reads the text of a frame. */
  Decoded(String name, String text) {
    damaged = showsDamage(text);
    outOfRange = text.contains("Size constraint: ");
    rlcGap = text.contains("RLC-LTE") && RLC_GAP.matcher(text).find();
    Matcher x2ap = X2AP_UE.matcher(text);
    Origin ue =
        x2ap.find()
            ? Origin.UNKNOWN.with(Origin.Id.UE_INDEX, Long.parseLong(x2ap.group(1)))
            : Origin.UNKNOWN;
    try {
      WiresharkFrame.read(name, text, new Recorder(ue));
    } catch (DciException refused) {
      // Its line is one of tshark's, which the user never sees.
      damaged = true;
    }
  }

  static boolean showsDamage(String text) {
    return DAMAGE.stream().anyMatch(text::contains);
  }

  boolean isDamaged() {
    return damaged || messages.stream().anyMatch(message -> !message.readable);
  }

  boolean isOutOfRange() {
    return outOfRange;
  }

  /** Whether tshark left a part undecoded. */
  boolean hasNotes() {
    return !notes.isEmpty();
  }

  boolean hasRlcGap() {
    return rlcGap;
  }

  boolean isEmpty() {
    return messages.isEmpty();
  }

  /** The tree of a frame that is one RRC message. */
  Node root() {
    return isEmpty() ? Node.ABSENT : messages.get(0).root;
  }

  /** Whether any message has a member of this name. */
  boolean has(String member) {
    return messages.stream().anyMatch(message -> message.root.find(member).exists());
  }

  /**
   * Hands on the readable messages and what there is to say of them.
   *
   * @param place the frame or line that sources name
   * @return whether any bears on a configuration
   */
  boolean applyTo(MessageSink sink, Origin carrier, int place) {
    boolean found = false;
    Origin origin = carrier;
    for (Message message : messages) {
      origin = joined(carrier, message.origin);
      if (message.readable) {
        // The sink itself puts a tree into the frame of its origin.
        Node root = carrier.frame() == 0 ? message.root.inFrame(place) : message.root;
        found |= sink.accept(root, origin) || OpenEnds.in(root).exists();
      }
    }
    warn(sink, origin, place);
    return found;
  }

  /** Hands on what there is to say of the messages. */
  void warn(MessageSink sink, Origin origin, int place) {
    notes.forEach(note -> sink.warn(note.where.inFrame(place), origin, note.sentence));
  }

  /** Whom the frame's last message was for. */
  Origin origin(Origin carrier) {
    return isEmpty() ? carrier : joined(carrier, messages.get(messages.size() - 1).origin);
  }

  private static Origin joined(Origin carrier, Origin shown) {
    Origin origin = carrier;
    for (Map.Entry<Origin.Id, Long> id : shown.ids().entrySet()) {
      origin = origin.with(id.getKey(), id.getValue());
    }
    return origin;
  }

  private final class Recorder implements MessageSink {
    private final Origin ue;

    Recorder(Origin ue) {
      this.ue = ue;
    }

    @Override
    public boolean accept(Node root, Origin origin) {
      messages.add(new Message(root, joined(ue, origin), true));
      return MessageSink.holdsMessage(root);
    }

    @Override
    public void unreadable(Node root, Origin origin) {
      messages.add(new Message(root, joined(ue, origin), false));
    }

    @Override
    public void warn(Node where, Origin origin, String sentence) {
      notes.add(new Note(where, sentence));
    }
  }
}
