package dev.dcigen.rrc;

import dev.dcigen.rrc.internal.read.DumpScanner;
import dev.dcigen.rrc.internal.state.Candidates;
import dev.dcigen.rrc.internal.state.Choice;
import dev.dcigen.rrc.internal.state.RrcState;
import dev.dcigen.runtime.DciException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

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
 * This class is not safe to share between threads.
 */
public final class RrcDumps {
  private final RrcState state = new RrcState();
  private final Map<String, Object> settings = new LinkedHashMap<>();
  private OptionalInt ue = OptionalInt.empty();
  private OptionalInt servingCell = OptionalInt.empty();
  private OptionalInt cellGroup = OptionalInt.empty();
  private OptionalInt downlinkBwp = OptionalInt.empty();
  private OptionalInt uplinkBwp = OptionalInt.empty();

  private RrcDumps() {}

  /** Starts with no messages. */
  public static RrcDumps create() {
    return new RrcDumps();
  }

  /**
   * Whether a text is meant as a dump, and not as a configuration file, which is a JSON object
   * without RRC messages. It tells the two apart; {@link #add} says whether a dump can be read.
   */
  public static boolean isDump(String text) {
    return DumpScanner.isDump(text);
  }

  /**
   * Applies the messages in a file.
   *
   * @throws DciException if it cannot be read, holds no message, is cut off or passes a limit
   */
  public RrcDumps add(Path file) {
    return add(file.toString(), TextInput.read(file));
  }

  /**
   * Applies the messages in a text, which sources and refusals call {@code name}.
   *
   * @throws DciException if it holds no message, is cut off or passes a limit
   */
  public RrcDumps add(String name, String text) {
    DumpScanner.scan(name, text, state);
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
