package dev.dcigen.inspect.internal.choice;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.rrc.RrcConfiguration;
import dev.dcigen.rrc.RrcConnection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** What RRC messages, if there are any, tell about the UE's RNTIs. */
public record UeRntis(Optional<RrcConfiguration> dumps) {
  private static final List<Rnti> ASSIGNED = List.of(Rnti.C, Rnti.CS, Rnti.MCS_C, Rnti.SP_CSI);

  /** Those of the types that the dumps do not rule out. */
  Set<Rnti> possible(RntiTypes rnti) {
    Set<Rnti> types = EnumSet.copyOf(rnti.types());
    Set<Rnti> holders = EnumSet.noneOf(Rnti.class);
    ASSIGNED.stream().filter(type -> has(type, rnti.value())).forEach(holders::add);
    if (holders.contains(Rnti.C)) {
      holders.add(Rnti.TC); // A TC-RNTI becomes the C-RNTI (TS 38.321, 5.1.5).
    }
    if (!holders.isEmpty()) {
      types.retainAll(holders);
      return types;
    }
    // A value that is not the UE's is of a UE like it, whose other values are not known.
    boolean isOwn = rnti.value().isPresent() && values(Rnti.C).isEmpty();
    for (Rnti type : List.of(Rnti.CS, Rnti.SP_CSI)) {
      if (values(type).filter(known -> known.isEmpty() || isOwn).isPresent()) {
        types.remove(type);
      }
    }
    return types;
  }

  /** The connection that has this value, where the configuration is another one's. */
  public Optional<RrcConnection> otherConnection(OptionalInt value) {
    return value.isEmpty()
        ? Optional.empty()
        : dumps.flatMap(rrc -> rrc.otherConnection(value.getAsInt()));
  }

  /** The values that a type is known to have: its fixed one, or the UE's. */
  public Set<Integer> knownValues(Rnti type) {
    OptionalInt fixed = RntiTypes.fixedValue(type);
    if (fixed.isPresent()) {
      return Set.of(fixed.getAsInt());
    }
    return ASSIGNED.contains(type) ? values(type).orElse(Set.of()) : Set.of();
  }

  private boolean has(Rnti type, OptionalInt value) {
    return value.isPresent() && values(type).orElse(Set.of()).contains(value.getAsInt());
  }

  private Optional<Set<Integer>> values(Rnti type) {
    return dumps.flatMap(rrc -> rrc.rntiValues(type));
  }
}
