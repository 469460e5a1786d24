package dev.dcigen.runtime;

import dev.dcigen.runtime.internal.layout.NoLayout;
import dev.dcigen.runtime.internal.layout.RowFacts;
import dev.dcigen.runtime.internal.layout.Walk;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: a table's width rules for one configuration.
 *
 * <p>{@link #rows} runs once for each way in which the fields that it asks about can turn out, so
 * that nothing is left to evaluate for a message but the requirements that a table makes lazy.
 */
public abstract class WidthRules {
  /** What a run does with lazy requirements. */
  enum Lazy {
    SKIPPED,
    /** Without reasons, which would make a case of each value that they show. */
    TESTED,
    EXPLAINED
  }

  final Table<?> table;
  private final ConfigValues.Watch watch = new ConfigValues.Watch();
  private final Map<String, String> reads = watch.reads;
  private @Nullable Walk walk;
  private Lazy lazy = Lazy.SKIPPED;
  private @Nullable String exclusion;
  private boolean skippedRequirement;
  // The row whose width is being worked out, and its indices.
  private @Nullable Row current;
  private int outer;
  private int inner;

  /** Starts the rules of a table. */
  protected WidthRules(Table<?> table) {
    this.table = table;
  }

  /** Gives each row its width, in order. */
  protected abstract void rows();

  /** The size that the configuration gives, or 0. */
  protected int configuredSize() {
    return 0;
  }

  /** Tests the condition under which the row of {@link #isAsked} is reserved. */
  protected boolean askedRowIsReserved() {
    return false;
  }

  /** Whether this is the row whose condition is tested. The variant is empty for a common row. */
  protected final boolean isAsked(int row, String variant) {
    return table.rowIn(row, variant).equals(current);
  }

  /** A view of the configuration that notes which keys are read. */
  protected final Object watched(Object config) {
    return ConfigValues.of(config).seenBy(table.schema(), watch);
  }

  /** Starts a row. */
  protected final WidthRules row(int row) {
    return row(row, 0, 0);
  }

  /** Starts an element of a repeated row. */
  protected final WidthRules row(int row, int i, int j) {
    current = table.rowIn(row, walk().variant());
    outer = i;
    inner = j;
    return this;
  }

  /** Gives the started row its width. */
  public final void bits(int width) {
    Map<String, String> keys = reads.isEmpty() ? Map.of() : new LinkedHashMap<>(reads);
    walk().place(Objects.requireNonNull(current).facts(), outer, inner, width, keys);
    reads.clear();
    current = null;
  }

  /** Gives the width of the table's last row ahead of its turn. */
  protected final void last(int row, int width) {
    walk().placeLast(facts(row), width);
    reads.clear();
  }

  /** Moves to a configured position. */
  protected final void at(int position) {
    walk().moveTo(position);
  }

  /** Names the variant whose rows follow. */
  protected final void variant(String name) {
    walk().enter(name);
    reads.clear();
  }

  /** Notes why there is no layout. The caller returns at once. */
  protected final void refuse(String reason) {
    walk().refuse(reason);
  }

  /** Refuses for a requirement on the whole table, which no derived table can change. */
  protected final void exclude(String reason) {
    exclusion = reason;
    refuse(reason);
  }

  final @Nullable String exclusion() {
    return exclusion;
  }

  /** Whether this run wants the reason of a lazy requirement that fails. */
  protected final boolean wantsReason() {
    return lazy == Lazy.EXPLAINED;
  }

  /** Whether this run tests the requirements that binding leaves for messages. */
  protected final boolean testsLazyRequirements() {
    skippedRequirement |= lazy == Lazy.SKIPPED;
    return lazy != Lazy.SKIPPED;
  }

  final boolean hasLazyRequirements() {
    return skippedRequirement;
  }

  /** Forgets the keys that a requirement read, which explain no width. */
  protected final void met() {
    reads.clear();
  }

  /** Forgets the keys that ended a repeat, which do not explain the next row's width. */
  protected final void endOfRepeat() {
    reads.clear();
  }

  /** Whether an earlier row has any bits. */
  protected final boolean present(int row) {
    return walk().has(facts(row));
  }

  /** An earlier row's value in the case at hand. Each value is a case of its own. */
  protected final int value(int row) {
    return walk().value(facts(row));
  }

  /** Whether an earlier row has this value, or all ones for -1, in the case at hand. */
  protected final boolean matches(int row, long value) {
    return walk().isMarked(facts(row), value);
  }

  /** Whether an earlier row equals a number. That makes two cases, however wide the row is. */
  protected final boolean isEqual(int row, int number) {
    return walk().isBetween(facts(row), number, number);
  }

  /** Whether an earlier row is below a number. */
  protected final boolean isBelow(int row, int number) {
    return walk().isBetween(facts(row), 0, number - 1L);
  }

  /** Whether an earlier row is at most a number. */
  protected final boolean isAtMost(int row, int number) {
    return walk().isBetween(facts(row), 0, number);
  }

  /** An expression that reads one earlier row. Values with the same outcome are one case. */
  protected final int outcome(int row, IntSupplier expression) {
    return walk().outcome(facts(row), expression);
  }

  private RowFacts facts(int row) {
    return table.rowIn(row, walk().variant()).facts();
  }

  private Walk walk() {
    return Objects.requireNonNull(walk);
  }

  /** Lets a base table run on, where a derived one needs fewer keys than it does. */
  final void tolerateMissingKeys() {
    watch.tolerant = true;
  }

  final boolean readMissingKey() {
    return watch.guessed;
  }

  /** Runs the rules for one case. */
  final void run(Walk next) {
    walk = next;
    current = null;
    reads.clear();
    try {
      rows();
    } catch (NoLayout e) {
      throw e.obstacle() == NoLayout.Obstacle.CASES ? e : failure(e);
    } catch (ConfigException | ArithmeticException | IndexOutOfBoundsException e) {
      throw failure(e);
    }
  }

  /** Runs the rules with their lazy requirements. Messages of several threads share the rules. */
  final synchronized void run(Walk next, Lazy wanted) {
    lazy = wanted;
    try {
      run(next);
    } finally {
      lazy = Lazy.SKIPPED;
    }
  }

  /** Tests a row's condition on a payload. Messages of several threads share the rules. */
  final synchronized boolean reserves(Row row, Walk payload) {
    walk = payload;
    current = row;
    reads.clear();
    try {
      return askedRowIsReserved();
    } catch (ConfigException | ArithmeticException | IndexOutOfBoundsException e) {
      throw failure("whether " + row + " is reserved", row.name(), e);
    }
  }

  final int size() {
    try {
      return configuredSize();
    } catch (ConfigException | ArithmeticException | IndexOutOfBoundsException e) {
      throw failure("the size", null, e);
    }
  }

  private ConfigException failure(RuntimeException cause) {
    String row = current == null ? null : current.elementName(outer, inner);
    return failure(row == null ? "the layout" : "the width of " + row, row, cause);
  }

  private ConfigException failure(String what, @Nullable String row, RuntimeException cause) {
    String start = table + ": cannot work out " + what;
    if (cause instanceof ConfigException e && e.missingKey().isPresent()) {
      return new ConfigException(start + ": " + e.getMessage(), e.missingKey().get());
    }
    String from = reads.isEmpty() ? "" : " from " + reads;
    return new ConfigException(Reason.NO_LAYOUT, row, start + from + ": " + cause.getMessage());
  }
}
