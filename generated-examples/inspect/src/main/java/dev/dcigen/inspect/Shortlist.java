package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.choice.RntiTypes;
import dev.dcigen.inspect.internal.choice.Use;
import dev.dcigen.nr.config.Rnti;
import java.util.ArrayList;
import java.util.List;

/**
 * The formats that a request leaves in one configuration, whatever the payload. Each list is in the
 * order of the RNTI types, which starts with C, and has a common search space first.
 *
 * @param asked those that meet the request
 * @param spare a named format where it is not monitored, which counts if no other will do
 */
record Shortlist(Codecs codecs, Request request, List<Use> asked, List<Use> spare) {
  static Shortlist of(Codecs codecs, Request request) {
    boolean hasMcsC = codecs.cell().map(cell -> cell.config().mcsCRnti()).orElse(false);
    RntiTypes rnti = hasMcsC ? request.rnti() : request.rnti().without(Rnti.MCS_C);
    List<Use> asked = new ArrayList<>();
    List<Use> spare = new ArrayList<>();
    if (request.format().isEmpty()) {
      rnti.types().forEach(type -> asked.addAll(codecs.monitored(type)));
      asked.removeIf(use -> !request.allows(use.searchSpace()));
      return new Shortlist(codecs, request, asked, spare);
    }
    List<Use> uses = codecs.catalog().uses(request.format().get(), rnti);
    for (Use use : uses) {
      if (request.searchSpace().isEmpty() && use.hasTwin() && codecs.lacksPair(use)) {
        spare.add(use);
      } else if (!use.onPdcch() || request.allows(use.searchSpace())) {
        asked.add(use);
      }
    }
    if (asked.isEmpty()) {
      // Binding says why the format is never in this search space.
      Use first = uses.get(0);
      asked.add(new Use(first.table(), first.rnti(), request.searchSpace().orElseThrow()));
    }
    return new Shortlist(codecs, request, asked, spare);
  }

  /** The monitored tables that only the RNTI rules out. */
  List<Use> withOtherRntis() {
    List<Use> uses = new ArrayList<>(codecs.everyMonitored());
    uses.removeIf(use -> !request.allows(use.searchSpace()) || use.hasTableAndSpaceIn(asked));
    return uses;
  }

  /** Those that were asked for, and those of other RNTI types where nothing speaks against them. */
  List<Use> possible() {
    List<Use> uses = new ArrayList<>(asked);
    if (request.format().isEmpty() && request.usualRnti()) {
      uses.addAll(withOtherRntis());
    }
    return uses;
  }

  Trials run(Payload payload, List<Use> uses) {
    return new Trials(codecs, request, payload, uses);
  }
}
