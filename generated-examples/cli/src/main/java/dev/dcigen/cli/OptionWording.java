package dev.dcigen.cli;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.Query;
import dev.dcigen.inspect.Radix;
import dev.dcigen.inspect.Wording;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.List;

/**
 * Names a choice by the options that make it.
 *
 * @param decimal whether this run has {@code --decimal}
 * @param sharedChannel whether CSI is that of a channel, which no report's key can shorten
 */
record OptionWording(boolean decimal, boolean sharedChannel) implements Wording {
  OptionWording(boolean decimal) {
    this(decimal, false);
  }

  @Override
  public String choice(Query query) {
    List<String> options = new ArrayList<>();
    query.format().ifPresent(name -> options.add("--format " + quoted(name)));
    query.rnti().ifPresent(rnti -> options.add("--rnti " + quoted(rnti)));
    query
        .searchSpace()
        .ifPresent(space -> options.add("--search-space " + FormatOptions.spelling(space)));
    return String.join(" ", options);
  }

  @Override
  public String order(BitOrder order, Radix radix) {
    if (radix == Radix.DECIMAL) {
      return "--order " + order + " --decimal";
    }
    return "--order " + order + (decimal ? " and without --decimal" : "");
  }

  @Override
  public String part2Size(int bits) {
    return "--part2-size " + bits;
  }

  @Override
  public String omission(int levels, int subReports) {
    if (!sharedChannel) {
      return Wording.PLAIN.omission(levels, subReports);
    }
    return "--omitted-levels "
        + levels
        + (subReports == 0 ? "" : " --omitted-sub-reports " + subReports);
  }

  @Override
  public String connection(int number) {
    return "--ue " + number;
  }

  private static String quoted(String word) {
    return word.contains(" ") ? "'" + word + "'" : word;
  }

  @Override
  public String cause(DciException refusal) {
    return Sentences.explain(refusal);
  }
}
