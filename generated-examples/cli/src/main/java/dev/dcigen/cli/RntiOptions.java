package dev.dcigen.cli;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Numbers;
import dev.dcigen.inspect.Catalog;
import dev.dcigen.inspect.Query;
import dev.dcigen.inspect.internal.receive.GivenRnti;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name a format, with an RNTI's value that may stand beside its type. */
final class RntiOptions {
  @Mixin final FormatOptions format = new FormatOptions();

  @Option(
      names = "--rnti-value",
      paramLabel = "N",
      description = "The RNTI's value, 0 to 65535, where --rnti gives its type.")
  @Nullable String rntiValue;

  /** Refuses faulty options before any line is read. */
  void check(Catalog catalog) {
    catalog.table(given(Line.NONE, catalog).query());
  }

  GivenRnti given(Line line, Catalog catalog) {
    return GivenRnti.of(query(line), catalog.formats());
  }

  /** The query, which has a value of any 16 bits as its {@link Query#rntiValue}. */
  Query query(Line line) {
    Object own = line.value("rntiValue");
    String value = own == null ? rntiValue : own.toString();
    String type = FormatOptions.rnti(line, "rnti", format.rnti);
    if (type != null && type.matches("[0-9]+|0[xX]\\p{XDigit}+")) {
      // Options only stand in for a line's keys.
      value = own != null && !line.has("rnti") ? value : agreed(type, value);
      type = null;
    }
    Query query = format.query(line, type);
    return value == null ? query : query.withRntiValue(Numbers.rnti(value));
  }

  private static String agreed(String one, @Nullable String other) {
    if (other != null && Numbers.rnti(other) != Numbers.rnti(one)) {
      throw new DciException(Reason.MISMATCH, "the RNTI is given as " + one + " and as " + other);
    }
    return one;
  }
}
