package dev.dcigen.nr.meaning;

import java.util.Map;
import java.util.OptionalInt;

/**
 * How the UE gains a shared channel (TS 38.212, Tables 7.3.1.1.1-4 to -4B, 7.3.1.1.2-35 and -35A,
 * 7.3.1.2.2-6 and -6A).
 *
 * @param type the procedure
 * @param cpExtension the index of the cyclic prefix extension; empty in frequency range 2-2
 * @param priorityClass the channel access priority class, which only Table 7.3.1.1.2-35 has
 */
public record ChannelAccess(Type type, OptionalInt cpExtension, OptionalInt priorityClass)
    implements Meaning {
  /** A channel access procedure of TS 37.213. */
  public enum Type {
    /** Type 1. */
    TYPE_1("type1", "type 1"),
    /** Type 2, in frequency range 2-2. */
    TYPE_2("type2", "type 2"),
    /** Type 2A. */
    TYPE_2A("type2A", "type 2A"),
    /** Type 2B. */
    TYPE_2B("type2B", "type 2B"),
    /** Type 2C. */
    TYPE_2C("type2C", "type 2C"),
    /** Type 3, in frequency range 2-2. */
    TYPE_3("type3", "type 3"),
    /** No sensing, in a semi-static occupancy of the gNB. */
    NO_SENSING("noSensing", "no sensing"),
    /** Sensing within 25 microseconds, in a semi-static occupancy of the gNB. */
    SENSING_25US("sensing25us", "sensing within 25 us"),
    /** Sensing for a semi-static occupancy that the UE initiates. */
    UE_SENSING("ueSensing", "sensing, UE-initiated occupancy");

    private final String key;
    private final String text;

    Type(String key, String text) {
      this.key = key;
      this.text = text;
    }
  }

  /** A procedure without a CP extension or priority class. */
  public static ChannelAccess of(Type type) {
    return new ChannelAccess(type, OptionalInt.empty(), OptionalInt.empty());
  }

  /** The same with this index of the CP extension. */
  public ChannelAccess withCpExtension(int index) {
    return new ChannelAccess(type, OptionalInt.of(index), priorityClass);
  }

  /** The same with this priority class. */
  public ChannelAccess withPriorityClass(int capc) {
    return new ChannelAccess(type, cpExtension, OptionalInt.of(capc));
  }

  @Override
  public Map<String, Object> toMap() {
    return Plain.map("type", type.key, "cpExtension", cpExtension, "priorityClass", priorityClass);
  }

  @Override
  public String text() {
    return type.text
        + (cpExtension.isPresent() ? ", CP extension " + cpExtension.getAsInt() : "")
        + (priorityClass.isPresent() ? ", CAPC " + priorityClass.getAsInt() : "");
  }
}
