package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.choice.Names;
import dev.dcigen.inspect.internal.choice.Request;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What you know of how a payload was sent, such as {@code
 * Query.any().withFormat("1_0").withRnti(Rnti.SI)}. An {@link Inspector} works out the rest, or
 * says what it would need. Queries are immutable.
 */
public final class Query {
  private static final Query ANY = new Query(null, null, null, null);

  private final @Nullable String format;
  private final @Nullable String rnti;
  private final @Nullable Integer rntiValue;
  private final @Nullable SearchSpace searchSpace;

  private Query(
      @Nullable String format,
      @Nullable String rnti,
      @Nullable Integer rntiValue,
      @Nullable SearchSpace searchSpace) {
    this.format = format;
    this.rnti = rnti;
    this.rntiValue = rntiValue;
    this.searchSpace = searchSpace;
  }

  /** Nothing is known. */
  public static Query any() {
    return ANY;
  }

  /** Names the format. Case and punctuation do not matter: {@code sci2a} is {@code SCI 2-A}. */
  public Query withFormat(String format) {
    return new Query(format, rnti, rntiValue, searchSpace);
  }

  /** Gives the RNTI's type. */
  public Query withRnti(Rnti type) {
    return withRnti(type.spelling());
  }

  /**
   * Gives the RNTI's value. Some values decide the type (TS 38.321, Table 7.1-1). The others narrow
   * it down, and a result says where the types that are left differ.
   */
  public Query withRnti(int value) {
    return withRnti(Integer.toString(value));
  }

  /**
   * Gives the RNTI as a user spells it: a type such as {@code SI}, {@code si-rnti} or a vendor's
   * own, or a value such as {@code 0x4601} or {@code 17921}.
   */
  public Query withRnti(String rnti) {
    return new Query(format, rnti, rntiValue, searchSpace);
  }

  /**
   * Gives the RNTI's value, and keeps a type that is given. They must not contradict each other.
   */
  public Query withRntiValue(int rntiValue) {
    return new Query(format, rnti, rntiValue, searchSpace);
  }

  /** Gives the search space. */
  public Query withSearchSpace(SearchSpace searchSpace) {
    return new Query(format, rnti, rntiValue, searchSpace);
  }

  /** The format as it was spelled. */
  public Optional<String> format() {
    return Optional.ofNullable(format);
  }

  /** The RNTI's type or value as it was spelled. */
  public Optional<String> rnti() {
    return Optional.ofNullable(rnti);
  }

  /** What {@link #withRntiValue} gave. */
  public OptionalInt rntiValue() {
    return rntiValue == null ? OptionalInt.empty() : OptionalInt.of(rntiValue);
  }

  /** The search space. */
  public Optional<SearchSpace> searchSpace() {
    return Optional.ofNullable(searchSpace);
  }

  Request lookUp(Names names) {
    Request request = Request.of(format(), rnti(), searchSpace(), names);
    return rntiValue == null ? request : request.andValue(rntiValue);
  }

  /** The query in {@linkplain Wording#PLAIN plain words}. */
  @Override
  public String toString() {
    return Wording.PLAIN.choice(this);
  }
}
