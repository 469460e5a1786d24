package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.choice.Request;
import dev.dcigen.inspect.internal.choice.Shortlist;
import dev.dcigen.nr.config.Rnti;
import java.util.ArrayList;
import java.util.List;

/** Decodes a payload as the format that was named, or picks one by size and identifier bit. */
final class Chooser {
  private final Shortlist shortlist;
  private final Request request;
  private final Payload payload;
  private final Trials trials;
  private final Refusals refusals;
  private final Doubts doubts;

  Chooser(Shortlist shortlist, Payload payload, Wording wording) {
    this.shortlist = shortlist;
    this.request = shortlist.request();
    this.payload = payload;
    this.trials = new Trials(shortlist, payload, shortlist.asked());
    this.refusals = new Refusals(shortlist, payload, trials, wording);
    this.doubts = new Doubts(shortlist, trials, wording);
  }

  Inspection choose() {
    return request.format().isPresent() ? named() : picked();
  }

  private Inspection named() {
    if (trials.fits.isEmpty()) {
      trials.fits.addAll(new Trials(shortlist, payload, shortlist.spare()).fits);
    }
    if (trials.fits.isEmpty()) {
      throw refusals.misfit();
    }
    return take(likeliest(trials.best()), List.of());
  }

  private Inspection picked() {
    List<Candidate> best = trials.best();
    List<Candidate> all = new ArrayList<>(trials.fits);
    if (request.usualRnti() || best.isEmpty()) {
      all.addAll(new Trials(shortlist, payload, shortlist.withOtherRntis()).fits);
    }
    if (best.isEmpty() && request.usualRnti() && all.size() == 1 && !hasUntriedRival(all.get(0))) {
      best = all;
    }
    if (best.isEmpty()) {
      throw refusals.nothingFits(all);
    }
    if (payload.logged().isPresent()) {
      best = withoutPoorFormats(best);
    }
    Candidate taken = likeliest(best);
    if (best.stream().anyMatch(taken::competesWith)) {
      throw refusals.ambiguous("several formats", oncePerTableAndSpace(all));
    }
    List<Candidate> others = oncePerTableAndSpace(all);
    others.removeIf(taken::hasTableOf);
    return take(taken, Candidate.ranked(others));
  }

  /** Nobody can name a format for each line of a log, so a plausible one goes before the others. */
  private static List<Candidate> withoutPoorFormats(List<Candidate> fits) {
    List<Candidate> kept = new ArrayList<>(fits);
    for (Candidate fit : fits) {
      if (fit.isPlausible()) {
        kept.removeIf(other -> !other.isPlausible() && other.competesWith(fit));
      }
    }
    return kept;
  }

  /** Where the RNTI's type is open: C if that is plausible, or else the only plausible reading. */
  private Candidate likeliest(List<Candidate> best) {
    if (!request.rnti().isOpen()) {
      return best.get(0);
    }
    List<Candidate> plausible = new ArrayList<>(best);
    plausible.removeIf(fit -> !fit.isPlausible());
    Candidate first = (plausible.isEmpty() ? best : plausible).get(0);
    if (first.use().rnti() == Rnti.C) {
      return firstWithType(best, Rnti.C);
    }
    if (plausible.isEmpty() && hasUntriedRival(first)) {
      // A poor fit is no answer while a likelier type lacks a key.
      throw trials.whyUntried(first.message().toBits()).orElseThrow().cause();
    }
    for (Candidate other : plausible) {
      if (!other.use().hasRntiOf(first.use()) && !other.saysTheSameAs(first)) {
        throw refusals.ambiguous("several RNTI types", best);
      }
    }
    return first;
  }

  /** So that an open type gives the reading that naming it gives. */
  private static Candidate firstWithType(List<Candidate> fits, Rnti type) {
    return fits.stream().filter(fit -> fit.use().rnti() == type).findFirst().orElseThrow();
  }

  private boolean hasUntriedRival(Candidate fit) {
    return trials.untried(fit.message().toBits()).isPresent();
  }

  private static List<Candidate> oncePerTableAndSpace(List<Candidate> fits) {
    List<Candidate> distinct = new ArrayList<>();
    for (Candidate fit : fits) {
      if (distinct.stream().noneMatch(known -> known.use().hasTableAndSpaceOf(fit.use()))) {
        distinct.add(fit);
      }
    }
    return distinct;
  }

  private Inspection take(Candidate taken, List<Candidate> others) {
    return new Inspection(taken, request.rnti().value(), doubts.about(taken), others);
  }
}
