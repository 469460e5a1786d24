package dev.dcigen.inspect.soft;

import dev.dcigen.inspect.ChoiceException;
import dev.dcigen.inspect.Inspection;
import dev.dcigen.inspect.Payload;
import dev.dcigen.inspect.Query;
import dev.dcigen.inspect.internal.receive.Pass;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A payload whose CRC holds, and what the cell's formats make of it. */
public final class Detection {
  // What each fault takes off the support, in bits: a real DCI seldom has it, and chance often.
  private static final int UNREADABLE = 8;
  private static final int IMPOSSIBLE_RNTI = 8;
  private static final int IMPLAUSIBLE = 4;

  final Pass pass;
  final Optional<String> objection;
  private @Nullable Inspection inspection;
  private @Nullable DciException refusal;

  Detection(Pass pass, Plan plan) {
    this.pass = pass;
    objection = plan.rnti.types().objection(pass.rnti());
    Query query = plan.rnti.query(pass.rnti());
    try {
      inspection =
          plan.search.inspector.map(each -> each.decode(Payload.of(payload()), query)).orElse(null);
    } catch (DciException e) {
      refusal = e;
    }
  }

  /** The bits, without the CRC. */
  public BitString payload() {
    return pass.payload();
  }

  /** The value of the RNTI that masks the CRC. */
  public int rntiValue() {
    return pass.rnti();
  }

  /** How many soft bits have the wrong sign, if this was sent. */
  public int correctedBits() {
    return pass.fit().corrected();
  }

  /** The format, fields and meanings, where the search has a cell and one format reads the bits. */
  public Optional<Inspection> inspection() {
    return Optional.ofNullable(inspection);
  }

  /** Why no format of the cell was taken. A {@link ChoiceException} has those that would fit. */
  public Optional<DciException> refusal() {
    return Optional.ofNullable(refusal);
  }

  double support() {
    double support = pass.fit().support() - (objection.isPresent() ? IMPOSSIBLE_RNTI : 0);
    if (refusal != null && refusal.reason() != Reason.AMBIGUOUS) {
      return support - UNREADABLE;
    }
    boolean plausible = inspection == null || inspection.meaning().warnings().isEmpty();
    return support - (plausible ? 0 : IMPLAUSIBLE);
  }

  /** The size, the RNTI and the format. */
  @Override
  public String toString() {
    return pass + (inspection == null ? "" : " (" + inspection.format() + ")");
  }
}
