package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.choice.Binding;
import dev.dcigen.inspect.internal.choice.Codecs;
import dev.dcigen.inspect.internal.choice.Request;
import dev.dcigen.inspect.internal.choice.Shortlist;
import dev.dcigen.inspect.internal.choice.Use;
import dev.dcigen.nr.Formats;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What came of trying one payload on several formats. */
final class Trials {
  final List<Candidate> fits = new ArrayList<>();

  /** The formats that the payload does not fit. */
  final List<BoundFormat> misfits = new ArrayList<>();

  /** The formats that could not be bound. */
  final List<Codecs.Unbound> unbound = new ArrayList<>();

  private final Codecs codecs;
  private final Request request;
  private final Payload payload;

  Trials(Shortlist shortlist, Payload payload, List<Use> uses) {
    this.codecs = shortlist.codecs();
    this.request = shortlist.request();
    this.payload = payload;
    for (Use use : uses) {
      Codecs.Outcome outcome = codecs.bind(use);
      if (outcome instanceof Binding binding) {
        BoundFormat format = new BoundFormat(binding, List.of());
        read(format).ifPresentOrElse(fits::add, () -> misfits.add(format));
      } else {
        unbound.add((Codecs.Unbound) outcome);
      }
    }
  }

  /** Size and identifier bit rule formats out without the cost of an exception. */
  private Optional<Candidate> read(BoundFormat format) {
    return payload
        .fit(format.size())
        .filter(
            bits -> request.format().isPresent() || Formats.mayStart(format.use().table(), bits))
        .flatMap(bits -> decode(format, bits));
  }

  private Optional<Candidate> decode(BoundFormat format, BitString bits) {
    try {
      return Optional.of(new Candidate(format, payload, format.codec().decode(bits)));
    } catch (DciException e) {
      return Optional.empty(); // A constant has another value.
    }
  }

  /** Why the payload does not fit a format that was named. */
  DciException whyNot(BoundFormat misfit) {
    try {
      misfit.codec().decode(payload.bits(misfit.toString(), misfit.size()));
    } catch (DciException e) {
      return e;
    }
    throw new IllegalStateException("the payload fits " + misfit);
  }

  /** The fits that fill the input; or all of them, where it is a longer buffer for each. */
  List<Candidate> best() {
    List<Candidate> snug = new ArrayList<>(fits);
    snug.removeIf(fit -> !fit.isSnug());
    return snug.isEmpty() ? fits : snug;
  }

  /** The first format that could not be bound, and so may fit these bits too. */
  Optional<Codecs.Unbound> untried(BitString bits) {
    for (Codecs.Unbound each : unbound) {
      if (Formats.mayStart(each.use().table(), bits)) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  /** The same for a refusal, with every key that those which the bits may be of lack. */
  Optional<Codecs.Unbound> whyUntried(BitString bits) {
    return explain(
        unbound.stream().filter(each -> Formats.mayStart(each.use().table(), bits)).toList());
  }

  /** The same whatever the bits. */
  Optional<Codecs.Unbound> whyUntried() {
    return explain(unbound);
  }

  private Optional<Codecs.Unbound> explain(List<Codecs.Unbound> some) {
    return some.isEmpty() ? Optional.empty() : Optional.of(codecs.explain(some));
  }
}
