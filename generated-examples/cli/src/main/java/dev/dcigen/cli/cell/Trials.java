package dev.dcigen.cli.cell;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.inspect.Payload;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;

/** What came of trying one payload on several formats. */
final class Trials {
  final List<Reading> fits = new ArrayList<>();

  /** The formats that could be bound. */
  final List<Bound> tried = new ArrayList<>();

  /** Why the payload is not of those that it does not fit. */
  final List<DciException> misfits = new ArrayList<>();

  /** The formats that could not be bound. */
  final List<Unbound> unbound = new ArrayList<>();

  record Unbound(Use use, DciException cause) {
    String sentence() {
      return use + " could not be tried: " + Sentences.unfinished(Sentences.explain(cause));
    }
  }

  private final Cell cell;
  private final Payload payload;

  Trials(Cell cell, Payload payload) {
    this.cell = cell;
    this.payload = payload;
  }

  Trials run(List<Use> uses) {
    for (Use use : uses) {
      Bound bound;
      try {
        bound = cell.bind(use);
      } catch (DciException e) {
        unbound.add(new Unbound(use, e));
        continue;
      }
      tried.add(bound);
      try {
        fits.add(Reading.of(bound, payload));
      } catch (DciException e) {
        misfits.add(e);
      }
    }
    return this;
  }

  /** The fits that fill the input; or all of them, where it is a longer buffer for each. */
  List<Reading> best() {
    List<Reading> snug = new ArrayList<>();
    for (Reading reading : fits) {
      if (reading.isSnug()) {
        snug.add(reading);
      }
    }
    return snug.isEmpty() ? fits : snug;
  }
}
