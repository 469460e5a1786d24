package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.choice.Binding;
import dev.dcigen.inspect.internal.choice.Codecs;
import dev.dcigen.inspect.internal.choice.Shortlist;
import dev.dcigen.inspect.internal.choice.Use;
import dev.dcigen.nr.config.SearchSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Chooses a named format's codec where there is no payload to decide what the request leaves. */
record NamedFormat(Shortlist shortlist, Wording wording) {
  /** The first that can be bound, with a warning about the others that differ from it. */
  BoundFormat choose() {
    Binding taken = first();
    List<Caveat> warnings = new ArrayList<>();
    otherRntis(taken).ifPresent(warnings::add);
    otherSearchSpace(taken).ifPresent(warnings::add);
    Doubts.otherConnection(shortlist, taken.use(), wording).ifPresent(warnings::add);
    return new BoundFormat(taken, warnings);
  }

  private Binding first() {
    Use first = shortlist.asked().get(0);
    Codecs.Outcome outcome = shortlist.codecs().bind(first);
    if (outcome instanceof Codecs.Unbound unbound) {
      return twin(first)
          .flatMap(this::bound)
          .orElseThrow(() -> shortlist.codecs().explain(List.of(unbound)).cause());
    }
    return (Binding) outcome;
  }

  /** The same in a UE-specific search space, if the request leaves that open. */
  private Optional<Use> twin(Use use) {
    Use twin = use.in(SearchSpace.UE);
    return !twin.equals(use) && shortlist.asked().contains(twin)
        ? Optional.of(twin)
        : Optional.empty();
  }

  private Optional<Binding> bound(Use use) {
    return shortlist.codecs().bind(use) instanceof Binding binding
        ? Optional.of(binding)
        : Optional.empty();
  }

  /** Another table has other rules for the same bits, and one that cannot be bound may differ. */
  private boolean isRival(Use use, Binding taken) {
    Optional<Binding> other = bound(use);
    return !use.table().equals(taken.use().table())
        || other.isEmpty()
        || !other.get().codec().layouts().equals(taken.codec().layouts());
  }

  private Optional<Caveat> otherRntis(Binding taken) {
    Use own = taken.use();
    List<Use> rivals = new ArrayList<>(shortlist.asked());
    rivals.removeIf(
        use ->
            use.hasRntiOf(own)
                || (use.hasTwin() && use.searchSpace() != own.searchSpace())
                || !isRival(use, taken));
    if (rivals.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Caveat(
            Caveat.Kind.OTHER_RNTI,
            Doubts.assumedType(shortlist.request().rnti(), own)
                + "; the fields differ with "
                + Doubts.typeChoices(rivals, own, wording)));
  }

  private Optional<Caveat> otherSearchSpace(Binding taken) {
    return twin(taken.use())
        .filter(twin -> isRival(twin, taken))
        .map(
            twin ->
                new Caveat(
                    Caveat.Kind.OTHER_SEARCH_SPACE,
                    "no search space is given, so the common one is taken; the layout "
                        + (bound(twin).isEmpty() ? "may differ" : "differs")
                        + " with "
                        + wording.choice(Query.any().withSearchSpace(SearchSpace.UE))));
  }
}
