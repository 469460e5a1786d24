package dev.dcigen.inspect.internal.choice;

import dev.dcigen.nr.config.Rnti;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The formats that a request leaves in one configuration, whatever the payload. Each list is in the
 * order of the RNTI types, which starts with C, and has a common search space first.
 *
 * @param asked those that meet the request
 * @param spare a named format where it is not monitored, which counts if no other will do
 */
public record Shortlist(
    Codecs codecs, UeRntis ue, Request request, List<Use> asked, List<Use> spare) {
  public static Shortlist of(Codecs codecs, UeRntis ue, Request request) {
    Shortlist shortlist = ofAnyUe(codecs, ue, request);
    if (request.rnti().isOpen()) {
      Set<Rnti> types = ue.possible(request.rnti());
      // A format that is named against the dumps is still read.
      if (shortlist.asked.stream().anyMatch(use -> types.contains(use.rnti()))) {
        shortlist.asked.removeIf(use -> !types.contains(use.rnti()));
        shortlist.spare.removeIf(use -> !types.contains(use.rnti()));
      }
    }
    return shortlist;
  }

  private static Shortlist ofAnyUe(Codecs codecs, UeRntis ue, Request request) {
    boolean hasMcsC = codecs.cell().map(cell -> cell.config().mcsCRnti()).orElse(false);
    RntiTypes rnti = hasMcsC ? request.rnti() : request.rnti().without(Rnti.MCS_C);
    List<Use> asked = new ArrayList<>();
    List<Use> spare = new ArrayList<>();
    if (request.format().isEmpty()) {
      rnti.types().forEach(type -> asked.addAll(codecs.monitored(type)));
      asked.removeIf(use -> !rnti.allows(use) || !request.allows(use.searchSpace()));
      return new Shortlist(codecs, ue, request, asked, spare);
    }
    List<Use> uses = codecs.names().uses(request.format().get(), rnti);
    for (Use use : uses) {
      if (request.searchSpace().isEmpty() && use.hasTwin() && codecs.lacksPair(use)) {
        spare.add(use);
      } else if (!use.onPdcch() || request.allows(use.searchSpace())) {
        asked.add(use);
      }
    }
    if (asked.isEmpty()) {
      // Binding says why the format is never in this search space.
      asked.add(uses.get(0).in(request.searchSpace().orElseThrow()));
    }
    return new Shortlist(codecs, ue, request, asked, spare);
  }

  /** The monitored tables that only the RNTI rules out. */
  public List<Use> withOtherRntis() {
    List<Use> uses = new ArrayList<>(codecs.everyMonitored());
    uses.removeIf(use -> !request.allows(use.searchSpace()) || use.hasTableAndSpaceIn(asked));
    return uses;
  }

  /** Those that were asked for, and those of other RNTI types where nothing speaks against them. */
  public List<Use> possible() {
    List<Use> uses = new ArrayList<>(asked);
    if (request.format().isEmpty() && request.usualRnti()) {
      uses.addAll(withOtherRntis());
    }
    return uses;
  }
}
