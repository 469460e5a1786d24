package dev.dcigen.cli.cell;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.inspect.Payload;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decodes a payload as the format that was named, or picks one by size and identifier bit. */
public final class Decoder {
  private final Cell cell;
  private final Request request;
  private final Payload payload;

  /**
   * The reading that was taken.
   *
   * @param others what else fits where no format was named, the plausible ones first
   */
  public record Decoded(Reading reading, List<Reading> others, List<String> warnings) {}

  private Decoder(Cell cell, Request request, Payload payload) {
    this.cell = cell;
    this.request = request;
    this.payload = payload;
  }

  /**
   * Decodes a payload.
   *
   * @throws DciException if no format fits, or several do and none is named
   */
  public static Decoded decode(Cell cell, Request request, Payload payload) {
    Decoder decoder = new Decoder(cell, request, payload);
    return request.table() == null ? decoder.pick() : decoder.named();
  }

  private Decoded named() {
    List<Use> uses = request.uses();
    // A search space that does not monitor the format counts only if the other one will not do.
    boolean spare = uses.size() > 1 && cell.lacksPair(uses.get(1));
    Trials trials = new Trials(cell, payload).run(spare ? uses.subList(0, 1) : uses);
    if (spare && trials.fits.isEmpty()) {
      trials.run(uses.subList(1, 2));
      trials.unbound.removeIf(unbound -> unbound.use().searchSpace() == SearchSpace.UE);
    }
    if (!trials.fits.isEmpty()) {
      return take(trials.best().get(0), trials, List.of());
    }
    if (trials.misfits.isEmpty() || (spare && !trials.unbound.isEmpty())) {
      throw trials.unbound.get(0).cause();
    }
    Set<String> causes = new LinkedHashSet<>();
    for (DciException misfit : spare ? trials.misfits.subList(0, 1) : trials.misfits) {
      causes.add(String.valueOf(misfit.getMessage()));
    }
    trials.unbound.forEach(unbound -> causes.add(unbound.sentence()));
    otherOrders(uses).ifPresent(causes::add);
    List<Reading> others = ranked(new Trials(cell, payload).run(everything(null)).best());
    if (!others.isEmpty()) {
      causes.add("it has the length of these monitored formats:" + list(others));
    }
    throw new DciException(Sentences.join(causes));
  }

  private Decoded pick() {
    List<Use> uses = cell.monitored(request.rntiOrDefault(), request.searchSpace());
    Trials trials = new Trials(cell, payload).run(uses);
    List<Reading> best = trials.best();
    List<Reading> all = new ArrayList<>(trials.fits);
    if (request.rnti() == null || best.isEmpty()) {
      List<Use> rest = everything(request.searchSpace());
      rest.removeIf(use -> request.rntiOrDefault().scrambles(use.table()));
      all.addAll(new Trials(cell, payload).run(rest).fits);
    }
    if (best.isEmpty()
        && all.size() == 1
        && request.rnti() == null
        && untried(trials, all.get(0)).isEmpty()) {
      best = all;
    }
    if (best.isEmpty()) {
      throw nothingFits(uses, trials, ranked(all));
    }
    Reading first = best.get(0);
    if (best.stream().anyMatch(other -> !other.use().table().equals(first.use().table()))) {
      throw new DciException("the payload fits several formats; name one:" + list(ranked(all)));
    }
    List<Reading> others = ranked(all);
    others.removeIf(other -> other.use().table().equals(first.use().table()));
    return take(first, trials, others);
  }

  private DciException nothingFits(List<Use> uses, Trials trials, List<Reading> others) {
    Optional<BitString> bits = payload.length().isPresent() ? payload.asBits() : Optional.empty();
    Optional<Trials.Unbound> unbound =
        trials.unbound.stream()
            .filter(each -> bits.isEmpty() || mayStart(each.use().table(), bits.get()))
            .findFirst();
    if (unbound.isPresent() && trials.tried.isEmpty() && others.isEmpty()) {
      return unbound.get().cause();
    }
    List<String> sizes = new ArrayList<>();
    for (Bound bound : trials.tried) {
      sizes.add(
          bound.use().table()
              + "/"
              + Names.spelling(bound.use().searchSpace())
              + " has "
              + bound.codec().size());
    }
    List<String> causes = new ArrayList<>();
    causes.add(
        "no monitored format with "
            + request.rntiOrDefault().spelling()
            + "-RNTI fits the payload"
            + bits.map(known -> " of " + known.length() + " bits").orElse("")
            + " by size and identifier bit"
            + (sizes.isEmpty() ? "" : " (" + String.join(", ", sizes) + ")"));
    unbound.ifPresent(each -> causes.add(each.sentence()));
    if (others.stream().noneMatch(Reading::isPlausible)) {
      otherOrders(uses).ifPresent(causes::add);
    }
    causes.add(
        others.isEmpty()
            ? "check the configuration with dci sizes, or name the format with --format"
            : "it fits these, so name one:" + list(others));
    return new DciException(Sentences.join(causes));
  }

  private Decoded take(Reading reading, Trials trials, List<Reading> others) {
    List<String> warnings = new ArrayList<>();
    reading.meaning().warnings().forEach(warning -> warnings.add(warning.message()));
    payload.doubt(reading.size()).ifPresent(warnings::add);
    if (!reading.isPlausible()) {
      otherOrders(List.of(reading.use())).ifPresent(warnings::add);
    }
    for (Reading other : trials.fits) {
      if (other.use().table().equals(reading.use().table())
          && other.use().searchSpace() != reading.use().searchSpace()
          && !other.saysTheSameAs(reading)) {
        warnings.add(
            "the payload also fits "
                + Names.inWords(other.use().searchSpace())
                + ", where it reads differently; choose with --search-space "
                + Names.spelling(other.use().searchSpace()));
      }
    }
    untried(trials, reading).ifPresent(unbound -> warnings.add(unbound.sentence()));
    warnings.addAll(reading.bound().warnings());
    return new Decoded(reading, others, warnings);
  }

  /** The first format that could not be bound, and so may fit these bits too. */
  private static Optional<Trials.Unbound> untried(Trials trials, Reading reading) {
    for (Trials.Unbound unbound : trials.unbound) {
      if (mayStart(unbound.use().table(), reading.message().toBits())) {
        return Optional.of(unbound);
      }
    }
    return Optional.empty();
  }

  /**
   * The identifier bit is 0 for the uplink and 1 for the downlink (TS 38.212, 7.3.1.1, 7.3.1.2).
   */
  private static boolean mayStart(Table<?> table, BitString bits) {
    return !table.rows().get(0).name().equals("identifier")
        || !table.name().startsWith(bits.get(0) ? "0_" : "1_");
  }

  /** Names the other ways to read the same text in which nothing looks wrong. */
  private Optional<String> otherOrders(List<Use> uses) {
    List<String> clean = new ArrayList<>();
    for (Payload other : payload.otherReadings()) {
      if (new Trials(cell, other).run(uses).fits.stream().anyMatch(Reading::isPlausible)) {
        clean.add(other.optionsInPlaceOf(payload));
      }
    }
    return clean.isEmpty()
        ? Optional.empty()
        : Optional.of("the payload reads cleanly with " + String.join(" or ", clean));
  }

  /** Each monitored table, with the first of its RNTI types. */
  private List<Use> everything(@Nullable SearchSpace only) {
    Map<List<Object>, Use> uses = new LinkedHashMap<>();
    for (Rnti rnti : Rnti.values()) {
      for (Use use : cell.monitored(rnti, only)) {
        uses.putIfAbsent(List.of(use.table(), use.searchSpace()), use);
      }
    }
    return new ArrayList<>(uses.values());
  }

  private static List<Reading> ranked(List<Reading> readings) {
    List<Reading> ranked = new ArrayList<>(readings);
    ranked.sort(Reading::compare);
    return ranked;
  }

  private static String list(List<Reading> readings) {
    StringBuilder text = new StringBuilder();
    for (Reading reading : readings) {
      text.append("\n  ").append(reading.summary());
    }
    return text.toString();
  }
}
