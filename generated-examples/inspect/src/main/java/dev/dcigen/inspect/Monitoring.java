package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.choice.Binding;
import dev.dcigen.inspect.internal.choice.Codecs;
import dev.dcigen.inspect.internal.choice.Shortlist;
import dev.dcigen.inspect.internal.choice.Use;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The formats that a receiver has to try in one configuration. */
public final class Monitoring {
  private final Shortlist shortlist;
  private final Wording wording;
  private final List<BoundFormat> formats = new ArrayList<>();
  private final List<Codecs.Unbound> unbound = new ArrayList<>();

  Monitoring(Shortlist shortlist, Wording wording) {
    this.shortlist = shortlist;
    this.wording = wording;
    for (Use use : shortlist.asked()) {
      Codecs.Outcome outcome = shortlist.codecs().bind(use);
      if (outcome instanceof Binding binding) {
        formats.add(new BoundFormat(binding, List.of()));
      } else {
        unbound.add((Codecs.Unbound) outcome);
      }
    }
  }

  /** Each format with each of its RNTI types and search spaces, as far as it could be bound. */
  public List<BoundFormat> formats() {
    return Collections.unmodifiableList(formats);
  }

  /** The values that a type is known to have: the fixed one of SI-RNTI, say, or the UE's own. */
  public Set<Integer> rntiValues(Rnti type) {
    return shortlist.ue().knownValues(type);
  }

  /** Why other formats could not be bound, which is mostly for want of a key. */
  public Optional<DciException> refusal() {
    return untried().map(Codecs.Unbound::cause);
  }

  /** The same as a warning, and those about the configuration. */
  public List<Caveat> warnings() {
    List<Caveat> all = new ArrayList<>();
    untried()
        .ifPresent(each -> all.add(new Caveat(Caveat.Kind.UNTRIED, Doubts.untried(each, wording))));
    all.addAll(Caveat.aboutConfiguration(shortlist.codecs().warnings()));
    return all;
  }

  private Optional<Codecs.Unbound> untried() {
    return unbound.isEmpty() ? Optional.empty() : Optional.of(shortlist.codecs().explain(unbound));
  }
}
