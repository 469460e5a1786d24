package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.log.Entry;
import dev.dcigen.inspect.internal.log.Readers;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.rrc.TextInput;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a stack's log says of one DCI. {@link LogScanner} finds those of a whole log. */
public final class LoggedDci {
  private final Entry entry;

  LoggedDci(Entry entry) {
    this.entry = entry;
  }

  /**
   * Reads a pasted line, or the few lines of one DCI. Empty where no stack's line is among them.
   *
   * @throws DciException if the text has the payloads of several DCIs
   */
  public static Optional<LoggedDci> parse(String text) {
    if (!Readers.mayHoldDci(text)) {
      return Optional.empty();
    }
    List<LoggedDci> all = new ArrayList<>();
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try (TextInput input = TextInput.open("the payload", new ByteArrayInputStream(bytes))) {
      LogScanner.scan(input, all::add);
    }
    List<LoggedDci> payloads = all.stream().filter(LoggedDci::showsPayload).toList();
    if (payloads.size() > 1) {
      throw new DciException(
          Reason.AMBIGUOUS,
          "the text has "
              + payloads.size()
              + " DCIs, but a payload is one; give them one by one, or read the text as a log");
    }
    return (payloads.isEmpty() ? all : payloads).stream().findFirst();
  }

  /** Who wrote the line. */
  public LogStack stack() {
    return entry.stack;
  }

  /** The number of the DCI's first line, counted from 1. */
  public long line() {
    return entry.line;
  }

  /** False for a line that names a DCI and leaves its payload out. One that is cut off shows it. */
  public boolean showsPayload() {
    return entry.faultReason != Reason.NO_PAYLOAD;
  }

  /**
   * The payload, with the stack's order and the size where that is stated.
   *
   * @throws DciException if the line has none ({@link Reason#NO_PAYLOAD}), or only a part of it
   */
  public Payload payload() {
    if (entry.faultReason != null) {
      throw new DciException(entry.faultReason, "this line of " + stack() + " " + entry.fault);
    }
    return Payload.of(this, entry.hex);
  }

  /**
   * The payload, for a caller who was told an order as well.
   *
   * @throws DciException also if that is not the stack's order
   */
  public Payload payload(@Nullable BitOrder order) {
    if (order != null && order != stack().order()) {
      throw new DciException(
          Reason.MISMATCH,
          stack()
              + " logs a payload in order "
              + stack().order()
              + ", but order "
              + order
              + " is given; leave it out");
    }
    return payload();
  }

  /** The payload's size in bits, where the line states it or its CRC shows it. */
  public OptionalInt size() {
    return entry.size == null ? OptionalInt.empty() : OptionalInt.of(entry.size);
  }

  /** The format, such as {@code 1_0}. */
  public Optional<String> format() {
    return Optional.ofNullable(entry.format);
  }

  /** The RNTI's type, where the line names it. */
  public Optional<Rnti> rnti() {
    return Optional.ofNullable(entry.rnti);
  }

  /** The RNTI, 0 to 65535. */
  public OptionalInt rntiValue() {
    return entry.rntiValue == null ? OptionalInt.empty() : OptionalInt.of(entry.rntiValue);
  }

  /** Whether the payload is one that was sent. */
  public CrcStatus crc() {
    return entry.crc;
  }

  Optional<String> doubtAboutCrc() {
    return switch (crc()) {
      case GOOD -> Optional.empty();
      case FAILED -> Optional.of("the log says that the CRC failed, so these bits were not sent");
      case UNCHECKED ->
          Optional.of("the line is written before the CRC is checked, so these bits may be noise");
    };
  }

  @Override
  public String toString() {
    return "line " + line() + " of " + stack();
  }
}
