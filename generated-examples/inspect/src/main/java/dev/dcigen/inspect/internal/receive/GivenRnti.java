package dev.dcigen.inspect.internal.receive;

import dev.dcigen.inspect.Query;
import dev.dcigen.inspect.internal.choice.RntiNames;
import dev.dcigen.inspect.internal.choice.RntiTypes;
import dev.dcigen.nr.Formats;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.OptionalInt;

/**
 * What a query says of the RNTI on a CRC, which may have any value of 16 bits.
 *
 * @param plain the query without the value that may stand beside the type
 * @param value the value, where it is given or follows from the type
 */
public record GivenRnti(Query plain, RntiTypes types, OptionalInt value) {
  public static GivenRnti of(Query query, Formats formats) {
    RntiTypes types =
        query.rnti().map(name -> RntiNames.parse(name, formats.tables())).orElse(RntiTypes.ANY);
    OptionalInt given = query.rntiValue();
    if (given.isPresent() && types.value().isPresent() && !given.equals(types.value())) {
      throw new DciException(
          Reason.MISMATCH,
          "both " + types + " and " + RntiTypes.hex(given.getAsInt()) + " are given");
    }
    return new GivenRnti(plain(query), types, given.isPresent() ? given : types.knownValue());
  }

  private static Query plain(Query query) {
    Query plain = query.format().map(Query.any()::withFormat).orElse(Query.any());
    plain = query.rnti().map(plain::withRnti).orElse(plain);
    return query.searchSpace().map(plain::withSearchSpace).orElse(plain);
  }

  /** The query for a value. One that the type cannot have is left out, so the type counts. */
  public Query query(int rnti) {
    return types.objection(rnti).isEmpty() ? plain.withRntiValue(rnti) : plain;
  }

  /** The same for the value that is given, if one is. */
  public Query query() {
    return value.isPresent() ? query(value.getAsInt()) : plain;
  }
}
