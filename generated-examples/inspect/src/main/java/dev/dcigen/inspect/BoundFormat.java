package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.choice.Binding;
import dev.dcigen.inspect.internal.choice.Use;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A format with an RNTI type in a search space, and its codec for one configuration. */
public final class BoundFormat {
  private final Binding binding;
  private final Use use;
  private final List<Caveat> doubts;

  BoundFormat(Binding binding, List<Caveat> doubts) {
    this.binding = binding;
    this.use = binding.use();
    this.doubts = List.copyOf(doubts);
  }

  /** The format's name, such as {@code 1_0}. */
  public String name() {
    return use.table().name();
  }

  /** The RNTI type. A format that is not sent on PDCCH, such as an SCI, has none. */
  public Optional<Rnti> rnti() {
    return use.onPdcch() ? Optional.of(use.rnti()) : Optional.empty();
  }

  /** The RNTI type's name without "-RNTI", which tells vendors' own types apart. */
  public Optional<String> rntiName() {
    return use.onPdcch() ? Optional.of(use.rntiName()) : Optional.empty();
  }

  /** The search space, for a format that is sent on PDCCH. */
  public Optional<SearchSpace> searchSpace() {
    return use.onPdcch() ? Optional.of(use.searchSpace()) : Optional.empty();
  }

  /** The payload size in bits, after size alignment. */
  public int size() {
    return codec().size();
  }

  /** The codec, which also encodes and has the layouts. */
  public Codec<?> codec() {
    return binding.codec();
  }

  /** A message's variant, unless it is the one that a message has when no field marks another. */
  public Optional<String> variantOf(Message message) {
    Optional<String> variant = message.layout().variant();
    return variant.equals(binding.ordinaryVariant()) ? Optional.empty() : variant;
  }

  /** What is in doubt whatever the payload. */
  public List<Caveat> warnings() {
    List<Caveat> all = new ArrayList<>(Caveat.aboutConfiguration(binding.warnings()));
    all.addAll(doubts);
    return List.copyOf(all);
  }

  /** The query that asks for exactly this. */
  public Query query() {
    Query query = Query.any().withFormat(name());
    query = use.onPdcch() ? query.withRnti(use.rntiName()) : query;
    return use.hasTwin() ? query.withSearchSpace(use.searchSpace()) : query;
  }

  Use use() {
    return use;
  }

  /** Such as {@code 1_0 with SI-RNTI in a common search space}. */
  @Override
  public String toString() {
    return use.toString();
  }
}
