package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.layout.Case;
import dev.dcigen.runtime.internal.layout.Cases;
import dev.dcigen.runtime.internal.layout.NoLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a derived table that no longer gives the bits that compiling it again would give. Its
 * rules are a copy of its base's as they were, so the base's own are run beside them, case by case.
 */
final class BaseCheck {
  private final Table<?> table;
  private final Derivation derivation;
  private final Table<?> base;
  private final Object config;
  // The message that the table reads, if it reads one.
  private final @Nullable Object input;
  private final RuleTexts texts;

  private BaseCheck(Table<?> table, Derivation derivation, Object config, @Nullable Object input) {
    this.table = table;
    this.derivation = derivation;
    this.base = derivation.base;
    this.config = config;
    this.input = input;
    this.texts = new RuleTexts(table, derivation);
  }

  /** Checks a bound table against each table that it derives from. */
  static void run(WidthRules rules, Object config, @Nullable Object input, List<Case> cases) {
    if (!rules.table.isCurrent()) {
      rules
          .table
          .derivation()
          .ifPresent(
              derivation ->
                  new BaseCheck(rules.table, derivation, config, input).check(rules, cases));
    }
  }

  private void check(WidthRules ours, List<Case> cases) {
    WidthRules theirs = BaseRules.of(base, config, input).orElse(null);
    Map<Case, List<Case>> pairs = theirs == null ? Map.of() : pairs(theirs, cases);
    // Where the base is itself out of date, that is the cause.
    if (theirs != null) {
      checkRequirements(theirs);
      run(theirs, config, input, pairs.values().stream().flatMap(List::stream).toList());
    } else if (!base.isCurrent()) {
      base.derivation().ifPresent(next -> new BaseCheck(base, next, config, input).compareRules());
    }
    if (derivation.isCurrent()) {
      return;
    }
    compareKinds();
    if (theirs == null || pairs.isEmpty()) {
      compareRules();
      return;
    }
    boolean guessed = theirs.readMissingKey();
    pairs.forEach(
        (own, others) ->
            others.forEach(
                other ->
                    new CaseCheck(table, derivation, own.draft(), other.draft(), guessed).run()));
    if (pairs.values().stream()
        .flatMap(List::stream)
        .allMatch(other -> other.draft().refusal() != null)) {
      compareRules();
    }
    if (derivation.inheritsSize
        && (table.minSize != base.minSize || ours.size() != theirs.size())) {
      throw stale(null, "it has another size");
    }
  }

  /** The base's cases within each of the table's, or none where its rules fail for them. */
  private Map<Case, List<Case>> pairs(WidthRules theirs, List<Case> cases) {
    Map<Case, List<Case>> pairs = new LinkedHashMap<>();
    theirs.tolerateMissingKeys();
    try {
      for (Case own : cases) {
        if (own.draft().refusal() == null) {
          pairs.put(own, Cases.within(own, theirs::run));
        }
      }
      return pairs;
    } catch (ConfigException | NoLayout e) {
      // The table's own rows may be what lets it bind where the base cannot.
      return Map.of();
    }
  }

  /** A table inherits what its base requires of the configuration, also in a later version. */
  private void checkRequirements(WidthRules theirs) {
    String reason = theirs.exclusion();
    if (reason != null && !theirs.readMissingKey()) {
      throw new ConfigException(
          Reason.NOT_ALLOWED,
          null,
          table
              + ": "
              + table.type().getName()
              + " derives from "
              + base.type().getName()
              + ", which refuses this configuration: "
              + reason);
    }
  }

  /** What holds of a row whatever the configuration. */
  private void compareKinds() {
    for (Row ours : table.rows) {
      Row theirs = base.find(ours.name(), ours.variant).orElse(null);
      if (theirs == null || derivation.owns(ours.name())) {
        continue;
      }
      if (!Objects.equals(ours.facts().constant(), theirs.facts().constant())) {
        throw stale(ours.name(), "has another constant");
      }
      if (ours.facts().sizing() != theirs.facts().sizing()) {
        throw stale(ours.name(), "is padded or truncated in another way");
      }
    }
  }

  private void compareRules() {
    for (Row theirs : base.rows) {
      if (!derivation.owns(theirs.name()) && theirs.kind() != Row.Kind.PADDING) {
        Row ours = table.find(theirs.name(), theirs.variant).orElse(null);
        if (ours == null && (derivation.isRecorded() || !theirs.rule().contains(", if "))) {
          throw stale(theirs.name(), "is new, and may be present");
        } else if (ours != null && !texts.areSame(ours, theirs)) {
          throw stale(theirs.name(), "has another rule");
        }
      }
    }
    if (derivation.isRecorded() && !derivation.isCurrent()) {
      throw stale(null, "its rules have changed, and cannot be compared for this configuration");
    }
  }

  private ConfigException stale(@Nullable String row, String change) {
    return Stale.of(table.type(), base.type(), row, change);
  }
}
