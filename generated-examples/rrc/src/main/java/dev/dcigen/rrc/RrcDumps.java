package dev.dcigen.rrc;

import dev.dcigen.rrc.internal.Content;
import dev.dcigen.rrc.internal.capture.Dissector;
import dev.dcigen.rrc.internal.capture.HexText;
import dev.dcigen.rrc.internal.capture.Input;
import dev.dcigen.rrc.internal.capture.Inputs;
import dev.dcigen.rrc.internal.capture.Tshark;
import dev.dcigen.rrc.internal.read.DumpScanner;
import dev.dcigen.rrc.internal.state.Candidates;
import dev.dcigen.rrc.internal.state.Choice;
import dev.dcigen.rrc.internal.state.RrcState;
import dev.dcigen.runtime.DciException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.LongConsumer;

/**
 * RRC messages (TS 38.331) in the order that they were sent.
 *
 * <pre>{@code
 * RrcConfiguration rrc = RrcDumps.create().add(sib1).add(rrcSetup).set("coreset0Size", 48).read();
 * }</pre>
 *
 * <p>A dump is JSON, XER, ASN.1 value notation, a Python value, asn1c's text, or Wireshark's text,
 * PDML or JSON. It may hold several messages, with log lines around them. Later messages are
 * applied over earlier ones by their Need codes (clause 6.1.2), and each UE and cell is kept apart.
 *
 * <p>A capture, UPER as hex or bytes, and a container that a dump leaves as hex are decoded by an
 * installed tshark, of Wireshark 4.0 or later. This class is not safe to share between threads.
 */
public final class RrcDumps {
  private final RrcState state = new RrcState();
  private final Inputs inputs;
  private LongConsumer progress = bytes -> {};
  private final Map<String, Object> settings = new LinkedHashMap<>();
  private OptionalInt ue = OptionalInt.empty();
  private OptionalInt servingCell = OptionalInt.empty();
  private OptionalInt cellGroup = OptionalInt.empty();
  private OptionalInt downlinkBwp = OptionalInt.empty();
  private OptionalInt uplinkBwp = OptionalInt.empty();

  private RrcDumps(Dissector dissector) {
    this.inputs = new Inputs(dissector, state);
  }

  /**
   * Starts with no messages. What is still encoded goes to the tshark that the environment variable
   * {@code DCIGEN_TSHARK} names, or else to the one on the {@code PATH}.
   */
  public static RrcDumps create() {
    return new RrcDumps(Tshark.installed());
  }

  /** The same where no program may be run, as in a browser. What needs tshark is refused. */
  public static RrcDumps withoutTshark() {
    return new RrcDumps(Dissector.NONE);
  }

  /**
   * Whether a text is meant as a dump, and not as a configuration file, which is a JSON object
   * without RRC messages. It tells the two apart; {@link #add} says whether a dump can be read.
   */
  public static boolean isDump(String text) {
    return DumpScanner.isDump(text) || HexText.of(text).isPresent();
  }

  /**
   * Whether input is a capture, a compressed file or other bytes, and not text.
   *
   * @param start its first 4096 bytes or more, or all of it
   */
  public static boolean isBinary(byte[] start) {
    return Content.of(Arrays.copyOf(start, Math.min(start.length, Content.PROBE))) != Content.TEXT;
  }

  /** Names the tshark for what is added from here on: its file, or the folder that has it. */
  public RrcDumps tshark(Path program) {
    inputs.dissectWith(Tshark.at(program));
    return this;
  }

  /**
   * Asks for progress. While a file or stream is added, the listener hears on the same thread,
   * again and again, how many of its bytes have been read.
   */
  public RrcDumps onProgress(LongConsumer listener) {
    progress = listener;
    return this;
  }

  /**
   * Applies the messages in a file: a printed dump, a pcap or pcapng capture, or UPER as hex or
   * bytes, each perhaps under gzip. A capture is streamed, and may be of any size.
   *
   * @throws DciException if it cannot be read, holds no message, is cut off, passes a limit, or
   *     needs a tshark that is missing or fails
   */
  public RrcDumps add(Path file) {
    try (InputStream in = TextInput.openBytes(file)) {
      return add(file.toString(), in);
    } catch (IOException e) {
      throw TextInput.unreadable(file.toString(), e);
    }
  }

  /** The same for the bytes of a file, which sources and refusals call {@code name}. */
  public RrcDumps add(String name, byte[] bytes) {
    return add(name, new ByteArrayInputStream(bytes));
  }

  /** The same for a stream, which is left open. */
  public RrcDumps add(String name, InputStream in) {
    try {
      Input input = Input.open(in, progress);
      if (input.content() == Content.TEXT) {
        return add(name, TextInput.read(name, input.stream()));
      }
      inputs.addBinary(name, input);
      return this;
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    }
  }

  /**
   * Applies the messages in a printed dump or in hex, which sources and refusals call {@code name}.
   *
   * @throws DciException if it holds no message, is cut off or passes a limit
   */
  public RrcDumps add(String name, String text) {
    inputs.addText(name, text);
    return this;
  }

  /** The connections in the messages so far, and then the cells that no connection was on. */
  public List<RrcConnection> connections() {
    return state.subjects().all().stream()
        .map(subject -> new RrcConnection(subject.description()))
        .toList();
  }

  /**
   * Chooses one of the {@link #connections} by its number, from 1. Without a choice, all of them
   * must give the same answer.
   */
  public RrcDumps ue(int number) {
    ue = OptionalInt.of(number);
    return this;
  }

  /** Chooses a downlink bandwidth part by its bwp-Id, in place of the first active one. */
  public RrcDumps downlinkBwp(int id) {
    downlinkBwp = OptionalInt.of(id);
    return this;
  }

  /** The same for the uplink. In a TDD cell, choosing one link alone chooses both. */
  public RrcDumps uplinkBwp(int id) {
    uplinkBwp = OptionalInt.of(id);
    return this;
  }

  /** Chooses a cell group by its cellGroupId, in place of the one that was configured last. */
  public RrcDumps cellGroup(int id) {
    cellGroup = OptionalInt.of(id);
    return this;
  }

  /**
   * Makes an SCell the scheduled cell, by its sCellIndex, in place of the primary cell. The choice
   * of bandwidth parts and the CSI reports are then that cell's.
   */
  public RrcDumps servingCell(int index) {
    servingCell = OptionalInt.of(index);
    return this;
  }

  /**
   * Gives a key of the cell that the dumps cannot tell, or overrides one that they do.
   *
   * @param key a key with dots between its groups, such as {@code uplink.maxMimoLayers}
   * @param value a number, flag, name, list or map, as a configuration file would hold it
   */
  public RrcDumps set(String key, Object value) {
    settings.put(key, value);
    return this;
  }

  /**
   * What the messages so far configure.
   *
   * @throws DciException if a cell group was left as hex, or what is chosen does not exist
   */
  public RrcConfiguration read() {
    Candidates candidates =
        new Candidates(state.subjects(), new Choice(ue, cellGroup, servingCell));
    return new RrcConfiguration(candidates, downlinkBwp, uplinkBwp, new LinkedHashMap<>(settings));
  }
}
