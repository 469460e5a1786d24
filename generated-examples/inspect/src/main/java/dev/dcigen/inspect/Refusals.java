package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.inspect.internal.choice.Codecs;
import dev.dcigen.inspect.internal.choice.Shortlist;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Says why no format was chosen for a payload, and what would fit. */
record Refusals(Shortlist shortlist, Payload payload, Trials trials, Wording wording) {
  DciException ambiguous(String what, List<Candidate> fits) {
    List<Candidate> ranked = Candidate.ranked(fits);
    List<String> causes = new ArrayList<>();
    causes.add("the payload fits " + what + "; name one:" + list(ranked));
    List<Candidate> candidates = new ArrayList<>(ranked);
    candidates.addAll(otherOrders(fits, causes));
    return new ChoiceException(Reason.AMBIGUOUS, sentences(causes), candidates);
  }

  /** For a format that was named. */
  DciException misfit() {
    if (trials.misfits.isEmpty()) {
      return trials.whyUntried().orElseThrow().cause();
    }
    List<DciException> misfits = distinctMisfits().stream().map(trials::whyNot).toList();
    List<String> causes = new ArrayList<>(misfits.stream().map(wording::cause).distinct().toList());
    trials.whyUntried().ifPresent(each -> causes.add(Doubts.untried(each, wording)));
    otherConnection(causes);
    List<Candidate> candidates = new ArrayList<>(otherOrders(List.of(), causes));
    List<Candidate> others =
        Candidate.ranked(
            new Trials(shortlist, payload, shortlist.codecs().everyMonitored()).best());
    if (!others.isEmpty()) {
      causes.add("it has the length of these monitored formats:" + list(others));
    }
    candidates.addAll(others);
    return new ChoiceException(misfits.get(0).reason(), sentences(causes), candidates);
  }

  /** Where no format was named. {@code fits} has what fits with other RNTI types. */
  DciException nothingFits(List<Candidate> fits) {
    List<Candidate> others = Candidate.ranked(fits);
    Optional<Codecs.Unbound> unbound =
        payload.length().isPresent()
            ? payload.asBits().flatMap(trials::whyUntried)
            : trials.whyUntried();
    if (unbound.isPresent() && trials.misfits.isEmpty() && others.isEmpty()) {
      return unbound.get().cause();
    }
    List<String> causes = new ArrayList<>(List.of(noMonitoredFormat()));
    whyNotTheStatedSize().ifPresent(causes::add);
    otherConnection(causes);
    unbound.ifPresent(each -> causes.add(Doubts.untried(each, wording)));
    if (!others.isEmpty()) {
      causes.add("it fits these, so name one:" + list(others));
    }
    List<Candidate> candidates = new ArrayList<>(others);
    candidates.addAll(otherOrders(fits, causes));
    return new ChoiceException(Reason.NO_FORMAT, sentences(causes), candidates);
  }

  private void otherConnection(List<String> causes) {
    shortlist.asked().stream()
        .findFirst()
        .flatMap(use -> Doubts.otherConnection(shortlist, use, wording))
        .ifPresent(doubt -> causes.add(doubt.message()));
  }

  private String noMonitoredFormat() {
    OptionalInt size = payload.length();
    List<String> sizes = new ArrayList<>();
    distinctMisfits().forEach(misfit -> sizes.add(misfit.use().label() + " has " + misfit.size()));
    return "no monitored format with "
        + shortlist.request().rnti()
        + " fits the payload"
        + (size.isPresent() ? " of " + size.getAsInt() + " bits" : "")
        + " by size and identifier bit"
        + (sizes.isEmpty() ? "" : " (" + String.join(", ", sizes) + ")");
  }

  /** The list of sizes does not explain a text that cannot have the size that is stated. */
  private Optional<String> whyNotTheStatedSize() {
    try {
      payload.length().ifPresent(bits -> payload.bits("a format of the stated size", bits));
      return Optional.empty();
    } catch (DciException e) {
      return Optional.of(wording.cause(e));
    }
  }

  /** One RNTI type speaks for the others of the same size. */
  private List<BoundFormat> distinctMisfits() {
    Map<String, BoundFormat> distinct = new LinkedHashMap<>();
    for (BoundFormat misfit : trials.misfits) {
      distinct.putIfAbsent(misfit.use().label() + " " + misfit.size(), misfit);
    }
    return List.copyOf(distinct.values());
  }

  /** Adds a sentence about the orders that read cleanly, and gives their readings. */
  private List<Candidate> otherOrders(List<Candidate> fits, List<String> causes) {
    OtherOrders orders = OtherOrders.inPlaceOf(payload, fits, shortlist);
    if (!orders.readings().isEmpty()) {
      String also = fits.stream().anyMatch(Candidate::isPlausible) ? "also " : "";
      causes.add("the payload " + also + "reads cleanly with " + orders.choices(wording));
    }
    return orders.readings();
  }

  private String list(List<Candidate> candidates) {
    StringBuilder text = new StringBuilder();
    candidates.forEach(candidate -> text.append("\n  ").append(candidate.summary(wording)));
    return text.toString();
  }

  /** Each cause on a line of its own, with a full stop unless it ends in a list. */
  private static String sentences(List<String> causes) {
    List<String> lines = new ArrayList<>();
    for (String cause : causes) {
      String start = cause.substring(0, 1);
      String line = (lines.isEmpty() ? start : start.toUpperCase(Locale.ROOT)) + cause.substring(1);
      lines.add(line.contains("\n") ? line : Words.unfinished(line) + ".");
    }
    return String.join("\n", lines);
  }
}
