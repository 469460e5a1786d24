package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import java.util.stream.Stream;

/**
 * Where a reader hands its messages, one at a time and in the order of the input.
 *
 * <p>A reader builds a tree of {@link Node}s with the names of the ASN.1, and decides nothing about
 * its meaning. Each node carries its file and line. The sink keeps only what still holds, so a
 * reader that drops each tree needs no more memory for a longer log.
 *
 * <p>Hand over every RRC message, of NR and of LTE, with as much of its envelope as there is: an
 * RRCRelease, a SecurityModeCommand and LTE's RRCConnectionRelease matter although they hold no
 * cell. A container, such as {@code masterCellGroup}, has its decoded content as children, or else
 * its hex as text. To decode such hex, or to add to the origin, wrap the sink in another.
 */
public interface MessageSink {
  /**
   * Applies the messages in a tree, in any envelope.
   *
   * @return whether any of them bears on a configuration; a file without one is to be refused
   * @throws dev.dcigen.runtime.DciException if a message lacks a mandatory member
   */
  boolean accept(Node root, Origin origin);

  /** Whether ciphering has started for this UE, so that a damaged message is no sign of a cut. */
  default boolean mayBeCiphered(Origin origin) {
    return false;
  }

  /** Notes a tree that is damaged and holds no message, as what is ciphered is dissected into. */
  void unreadable(Node root, Origin origin);

  /**
   * Notes something for the user. A sentence is kept once, with its latest place.
   *
   * @param where the place, or {@link Node#ABSENT} where the sentence names the file itself
   * @param origin whom it concerns; with {@link Origin#UNKNOWN}, every UE
   */
  void warn(Node where, Origin origin, String sentence);

  /** Whether a tree holds anything that configures a cell. */
  static boolean holdsMessage(Node root) {
    return Stream.of(
            "cellGroupId",
            "cellSelectionInfo",
            "cellAccessRelatedInfo",
            "subCarrierSpacingCommon",
            "trs-ResourceSetConfig-r17",
            "trs-ResourceSetConfig-r18",
            "ltm-Config-r18",
            "mcch-Config-r17",
            "multicastMCCH-Config-r18",
            "mbsBroadcastConfiguration-r17",
            "sl-ConfigDedicatedNR-r16")
        .anyMatch(member -> root.find(member).exists());
  }
}
