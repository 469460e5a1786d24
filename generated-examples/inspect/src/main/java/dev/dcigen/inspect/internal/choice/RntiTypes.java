package dev.dcigen.inspect.internal.choice;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What is known of an RNTI: the types that it may have, and perhaps its value.
 *
 * @param own the name of a vendor's own type, where one is given
 */
public record RntiTypes(Set<Rnti> types, Optional<String> own, OptionalInt value) {
  /** Nothing is known. */
  public static final RntiTypes ANY =
      new RntiTypes(EnumSet.allOf(Rnti.class), Optional.empty(), OptionalInt.empty());

  private static final int LAST = 0xffff;

  /** The types that have one value, from the last down (TS 38.321, Table 7.1-1). */
  private static final List<Rnti> FIXED =
      List.of(Rnti.SI, Rnti.P, Rnti.MCCH, Rnti.PEI, Rnti.MULTICAST_MCCH);

  /** The last value that is not set aside (TS 38.321, Table 7.1-1). */
  private static final int LAST_ASSIGNABLE = 0xfff2;

  /** RA-RNTIs run from 1 to this, and as many MsgB-RNTIs follow (TS 38.321, 5.1.3, 5.1.3a). */
  private static final int RA_RNTIS = 14 * 80 * 8 * 2;

  public static RntiTypes of(Rnti type) {
    return new RntiTypes(EnumSet.of(type), Optional.empty(), OptionalInt.empty());
  }

  /** One type by its name, which may be a vendor's own. */
  static RntiTypes named(String name) {
    Rnti type = Rnti.of(name);
    Optional<String> own = type == Rnti.OTHER ? Optional.of(name) : Optional.empty();
    return new RntiTypes(EnumSet.of(type), own, OptionalInt.empty());
  }

  boolean allows(Use use) {
    return types.contains(use.rnti())
        && (own.isEmpty() || RntiNames.same(own.get(), use.rntiName()));
  }

  /** The types that a value can have (TS 38.321, Table 7.1-1). */
  public static RntiTypes ofValue(BigInteger number) {
    if (number.signum() <= 0 || number.bitLength() > 16) {
      throw new DciException(
          Reason.OUT_OF_RANGE, "the RNTI is " + number + ", but must be 1 to 65535 (0xffff)");
    }
    int value = number.intValue();
    int below = LAST - value;
    Set<Rnti> types = below < FIXED.size() ? EnumSet.of(FIXED.get(below)) : assignable(value);
    return new RntiTypes(types, Optional.empty(), OptionalInt.of(value));
  }

  /** The value of a type that has the same one in every cell. */
  public static OptionalInt fixedValue(Rnti type) {
    return FIXED.contains(type) ? OptionalInt.of(LAST - FIXED.indexOf(type)) : OptionalInt.empty();
  }

  /** The value, if it is given or the one type that is left has only one. */
  public OptionalInt knownValue() {
    return value.isPresent() || isOpen() ? value : fixedValue(first());
  }

  /** Why these types cannot have a value, if they cannot. */
  public Optional<String> objection(int other) {
    try {
      boolean possible = and(ofValue(BigInteger.valueOf(other))).isPresent();
      return possible ? Optional.empty() : Optional.of(cannotBe(other));
    } catch (DciException unused) {
      return Optional.of("RNTI " + hex(other) + " is not in use (TS 38.321, Table 7.1-1)");
    }
  }

  String cannotBe(int other) {
    return this + " cannot have the value " + hex(other) + " (TS 38.321, Table 7.1-1)";
  }

  private static Set<Rnti> assignable(int value) {
    if (value > LAST_ASSIGNABLE) {
      throw new DciException(
          Reason.OUT_OF_RANGE, "RNTI " + hex(value) + " is reserved (TS 38.321, Table 7.1-1)");
    }
    Set<Rnti> types = EnumSet.complementOf(EnumSet.copyOf(FIXED));
    if (value > RA_RNTIS) {
      types.remove(Rnti.RA);
    }
    if (value <= RA_RNTIS || value > 2 * RA_RNTIS) {
      types.remove(Rnti.MSG_B);
    }
    return types;
  }

  /** Such as {@code 0x010f}. */
  public static String hex(int value) {
    return "0x" + Integer.toHexString(0x10000 | value).substring(1);
  }

  /** What both say, unless they contradict each other. */
  public Optional<RntiTypes> and(RntiTypes other) {
    Set<Rnti> common = EnumSet.copyOf(types);
    common.retainAll(other.types);
    boolean twoValues = value.isPresent() && other.value.isPresent() && !value.equals(other.value);
    return common.isEmpty() || twoValues
        ? Optional.empty()
        : Optional.of(
            new RntiTypes(common, own.or(other::own), value.isPresent() ? value : other.value));
  }

  /** These types but one, unless it is the only one. */
  public RntiTypes without(Rnti type) {
    Set<Rnti> rest = EnumSet.copyOf(types);
    rest.remove(type);
    return rest.isEmpty() ? this : new RntiTypes(rest, own, value);
  }

  /** Whether more than one type is left. */
  public boolean isOpen() {
    return types.size() > 1;
  }

  /** The first type, which is C wherever that is possible. */
  public Rnti first() {
    return types.iterator().next();
  }

  /** Such as {@code SI-RNTI} or {@code RNTI 0x4601}. */
  @Override
  public String toString() {
    String name = own.orElse(first().spelling());
    if (value.isEmpty()) {
      return isOpen() ? "any RNTI" : name + "-RNTI";
    }
    return (isOpen() ? "" : name + "-") + "RNTI " + hex(value.getAsInt());
  }
}
