package dev.dcigen.rrc.internal.capture;

import java.util.function.Consumer;

/**
 * Prints a capture as {@code tshark -V} does. Only {@link Tshark} knows that it takes a process.
 */
@FunctionalInterface
public interface Dissector {
  /** For where no program may be run. */
  Dissector NONE =
      (pcap, lines) -> {
        throw new Failure("No program is run here, so give the text that tshark -V prints.");
      };

  /**
   * Hands over each line of the text for a pcap file.
   *
   * @throws Failure if there is no text to be had
   */
  void dissect(byte[] pcap, Consumer<String> lines);

  /** The dissector is missing, or has failed. The message is one or more sentences. */
  final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String message) {
      super(message);
    }
  }
}
