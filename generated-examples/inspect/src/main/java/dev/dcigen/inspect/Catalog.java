package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.choice.Names;
import dev.dcigen.inspect.internal.choice.Request;
import dev.dcigen.inspect.internal.choice.RntiNames;
import dev.dcigen.nr.Formats;
import dev.dcigen.runtime.Table;
import java.util.List;
import java.util.Optional;

/** A set of formats by the names that users give them. It needs no configuration. */
public final class Catalog {
  private final Names names;

  private Catalog(Formats formats) {
    this.names = Names.of(formats);
  }

  /** The catalog of these formats, such as {@code Formats.standard().with(vendorTable)}. */
  public static Catalog of(Formats formats) {
    return new Catalog(formats);
  }

  /** The tables, and the warnings about them. */
  public Formats formats() {
    return names.formats();
  }

  /** A table's RNTI types, as {@link Query#withRnti(String)} takes them. */
  public static List<String> rntiNames(Table<?> table) {
    return RntiNames.of(table);
  }

  /**
   * The table that a query names, if it names a format. Where its RNTI leaves several, it is the
   * one for C-RNTI, or else the first.
   *
   * @throws dev.dcigen.runtime.DciException if a name is unknown, or the format has no such RNTI
   */
  public Optional<Table<?>> table(Query query) {
    Request request = query.lookUp(names);
    return request.format().map(format -> names.uses(format, request.rnti()).get(0).table());
  }
}
