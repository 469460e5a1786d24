package dev.dcigen.runtime;

import java.util.Map;

/** A payload of a {@link JoinedCodec}. */
public final class JoinedMessage extends Message {
  private final JoinedCodec joined;

  JoinedMessage(JoinedCodec codec, BitString payload, Layout layout) {
    super(codec, payload, layout);
    this.joined = codec;
  }

  /** The message of each member by name, in order. Each implements its own table. */
  public Map<String, Message> members() {
    return joined.split(words());
  }
}
