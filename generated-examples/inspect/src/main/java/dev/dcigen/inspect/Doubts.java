package dev.dcigen.inspect;

import dev.dcigen.inspect.Caveat.Kind;
import dev.dcigen.inspect.internal.Words;
import dev.dcigen.inspect.internal.choice.Codecs;
import dev.dcigen.inspect.internal.choice.RntiTypes;
import dev.dcigen.inspect.internal.choice.Shortlist;
import dev.dcigen.inspect.internal.choice.Use;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The warnings about the reading that was taken. */
record Doubts(Shortlist shortlist, Trials trials, Wording wording) {
  List<Caveat> about(Candidate taken) {
    List<Caveat> all = new ArrayList<>();
    taken.meaning().warnings().forEach(w -> all.add(new Caveat(Kind.IMPLAUSIBLE, w.message())));
    taken
        .payload()
        .doubt(taken.format().size())
        .ifPresent(doubt -> all.add(new Caveat(Kind.INPUT, doubt)));
    otherOrders(taken).ifPresent(all::add);
    otherFormats(taken).ifPresent(all::add);
    otherRntis(taken).ifPresent(all::add);
    otherConnection(shortlist, taken.use(), wording).ifPresent(all::add);
    otherSearchSpace(taken).ifPresent(all::add);
    trials
        .untried(taken.message().toBits())
        .ifPresent(unbound -> all.add(new Caveat(Kind.UNTRIED, untried(unbound, wording))));
    all.addAll(taken.format().warnings());
    return all;
  }

  static String untried(Codecs.Unbound unbound, Wording wording) {
    return unbound.use()
        + " could not be tried: "
        + Words.unfinished(wording.cause(unbound.cause()));
  }

  /** A log has the DCIs of every UE, and a configuration is one UE's. */
  static Optional<Caveat> otherConnection(Shortlist shortlist, Use taken, Wording wording) {
    RntiTypes rnti = shortlist.request().rnti();
    if (taken.rnti() != Rnti.C || !taken.onPdcch()) {
      return Optional.empty();
    }
    return shortlist
        .ue()
        .otherConnection(rnti.value())
        .map(
            other ->
                new Caveat(
                    Kind.OTHER_CONNECTION,
                    rnti
                        + " belongs to another connection, whose configuration may differ; choose it with "
                        + wording.connection(other.number())));
  }

  private Optional<Caveat> otherOrders(Candidate taken) {
    OtherOrders others = OtherOrders.beside(taken, shortlist);
    if (others.readings().isEmpty()) {
      return Optional.empty();
    }
    String message =
        "no order is given, so "
            + taken.payload().order()
            + " is taken; the payload "
            + (taken.isPlausible() ? "also " : "")
            + "reads cleanly with "
            + others.choices(wording)
            + ", where it has other fields";
    return Optional.of(new Caveat(Kind.OTHER_ORDER, message, others.readings()));
  }

  private Optional<Caveat> otherFormats(Candidate taken) {
    List<Candidate> rivals = trials.best().stream().filter(taken::competesWith).toList();
    if (rivals.isEmpty()) {
      return Optional.empty();
    }
    List<String> choices = rivals.stream().map(each -> each.summary(wording)).toList();
    String message =
        "the line has no format, so the only plausible one is taken; the payload also fits "
            + String.join(" and ", choices);
    return Optional.of(new Caveat(Kind.OTHER_FORMAT, message, rivals));
  }

  private Optional<Caveat> otherRntis(Candidate taken) {
    List<Candidate> rivals = new ArrayList<>();
    List<Use> uses = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (Candidate other : trials.best()) {
      Rnti type = other.use().rnti();
      boolean likely = other.isPlausible() || !taken.isPlausible() || type == Rnti.C;
      if (!other.use().hasRntiOf(taken.use())
          && seen.add(List.of(type, other.use().table()))
          && likely
          && !other.saysTheSameAs(taken)) {
        rivals.add(other);
        uses.add(other.use());
      }
    }
    if (rivals.isEmpty()) {
      return Optional.empty();
    }
    String message =
        assumedType(shortlist.request().rnti(), taken.use())
            + "; the payload reads differently with "
            + typeChoices(uses, taken.use(), wording);
    return Optional.of(new Caveat(Kind.OTHER_RNTI, message, rivals));
  }

  static String assumedType(RntiTypes rnti, Use taken) {
    return (rnti.value().isPresent() ? rnti + " does not tell its type" : "the line has no RNTI")
        + ", so "
        + taken.rntiName()
        + "-RNTI is taken";
  }

  /** What asks for each of the others, with its format where that is another one. */
  static String typeChoices(List<Use> others, Use taken, Wording wording) {
    List<String> choices = new ArrayList<>();
    for (Use other : others) {
      Query query = Query.any().withRnti(other.rntiName());
      String format = other.table().name();
      choices.add(
          wording.choice(format.equals(taken.table().name()) ? query : query.withFormat(format)));
    }
    return String.join(" or ", choices);
  }

  private Optional<Caveat> otherSearchSpace(Candidate taken) {
    for (Candidate other : trials.fits) {
      SearchSpace space = other.use().searchSpace();
      if (other.hasTableOf(taken)
          && other.use().hasRntiOf(taken.use())
          && space != taken.use().searchSpace()
          && !other.saysTheSameAs(taken)) {
        String message =
            "the payload also fits "
                + Use.inWords(space)
                + ", where it reads differently; choose with "
                + wording.choice(Query.any().withSearchSpace(space));
        return Optional.of(new Caveat(Kind.OTHER_SEARCH_SPACE, message, List.of(other)));
      }
    }
    return Optional.empty();
  }
}
