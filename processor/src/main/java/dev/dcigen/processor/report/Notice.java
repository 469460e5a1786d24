package dev.dcigen.processor.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * One warning about the user's code. The work goes on.
 *
 * @param places where it may be shown, best first, since the best may be in a jar
 */
public record Notice(Warning warning, String message, List<Source> places) {
  /** This notice, with one more place to fall back on. */
  public Notice orAt(Source place) {
    return new Notice(warning, message, Stream.concat(places.stream(), Stream.of(place)).toList());
  }
}
