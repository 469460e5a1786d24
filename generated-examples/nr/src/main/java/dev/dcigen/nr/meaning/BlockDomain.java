package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.BandwidthPartKeys;
import dev.dcigen.nr.config.RbgSize;
import dev.dcigen.nr.config.ResourceAllocation;
import dev.dcigen.nr.meaning.FrequencyAllocation.Blocks;
import dev.dcigen.nr.meaning.FrequencyAllocation.Groups;
import dev.dcigen.nr.meaning.FrequencyAllocation.Hopping;
import dev.dcigen.nr.meaning.internal.Bits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Allocation of type 0, of type 1, or of either by the top bit (TS 38.212, 7.3.1.1.2). */
final class BlockDomain extends FrequencyDomain {
  private final ResourceAllocation type;
  private final Grid groups;
  private final Grid units;
  private final int hoppingBits;
  private final boolean uplink;

  private BlockDomain(
      ResourceAllocation type, Grid groups, Grid units, int hoppingBits, boolean uplink) {
    this.type = type;
    this.groups = groups;
    this.units = units;
    this.hoppingBits = hoppingBits;
    this.uplink = uplink;
  }

  static BlockDomain type1(Grid units) {
    return of(ResourceAllocation.TYPE1, units, units);
  }

  static BlockDomain of(ResourceAllocation type, Grid groups, Grid units) {
    return new BlockDomain(type, groups, units, 0, false);
  }

  static BlockDomain of(
      BandwidthPartKeys bwp, ResourceAllocation type, RbgSize column, int granularity) {
    Grid groups = Grid.groups(bwp, bwp.nominalRbgSize(bwp.activeBwpSize(), column));
    return of(type, groups, Grid.groups(bwp, granularity));
  }

  /** The same for PUSCH, where this many top bits of type 1 choose a hopping offset. */
  BlockDomain uplink(int offsetBits) {
    return new BlockDomain(type, groups, units, Math.min(offsetBits, rivBits()), true);
  }

  private int rivBits() {
    return Bits.toChoose(Riv.count(units.units()));
  }

  @Override
  public int bits() {
    return switch (type) {
      case TYPE0 -> groups.units();
      case TYPE1 -> rivBits();
      case DYNAMIC_SWITCH -> Math.max(groups.units(), rivBits()) + 1;
    };
  }

  /** The bit that chooses type 1, or 0 without a switch. */
  private int typeBit() {
    return type == ResourceAllocation.DYNAMIC_SWITCH ? 1 << (bits() - 1) : 0;
  }

  private boolean isType1(int codepoint) {
    return type == ResourceAllocation.TYPE1 || (codepoint & typeBit()) != 0;
  }

  @Override
  @Nullable FrequencyAllocation decode(int codepoint) {
    if (!isType1(codepoint)) {
      return groupsOf(Bits.positions(codepoint, groups.units(), 1));
    }
    int width = rivBits() - hoppingBits;
    Blocks run = Riv.decode(codepoint & Bits.ones(width), units.units());
    Blocks blocks = run == null ? null : units.blocksOf(run.start(), run.length());
    return blocks == null || hoppingBits == 0
        ? blocks
        : new Hopping(blocks, (codepoint >> width) & Bits.ones(hoppingBits));
  }

  private @Nullable Groups groupsOf(List<Integer> indices) {
    List<Blocks> runs = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < indices.size(); i++) {
      if (i + 1 == indices.size() || indices.get(i + 1) > indices.get(i) + 1) {
        runs.add(Objects.requireNonNull(groups.blocksOf(indices.get(first), i - first + 1)));
        first = i + 1;
      }
    }
    return runs.isEmpty() ? null : new Groups(indices, runs);
  }

  @Override
  int encode(FrequencyAllocation allocation) {
    if (allocation instanceof Groups chosen) {
      return Bits.bitmap(chosen.groups(), groups.units());
    }
    if (allocation instanceof Hopping hop) {
      return typeBit() | hop.offsetIndex() << (rivBits() - hoppingBits) | units.riv(hop.firstHop());
    }
    return allocation instanceof Blocks blocks ? typeBit() | units.riv(blocks) : -1;
  }

  @Override
  public Groups groups(List<Integer> indices) {
    int bitmap = type == ResourceAllocation.TYPE1 ? -1 : Bits.bitmap(indices, groups.units());
    return bitmap > 0 && decode(bitmap) instanceof Groups chosen ? chosen : super.groups(indices);
  }

  @Override
  public int none() {
    return uplink || type == ResourceAllocation.TYPE1 ? Bits.ones(bits()) : 0;
  }

  @Override
  int spareBits(int codepoint) {
    return codepoint & ~typeBit() & ~Bits.ones(isType1(codepoint) ? rivBits() : groups.units());
  }

  @Override
  boolean blank(int codepoint) {
    return bits() > 0 && codepoint == (isType1(codepoint) ? Bits.ones(bits()) : 0);
  }

  @Override
  public String toString() {
    String type0 = "type 0 over " + Plain.count(groups.units(), "RBG");
    String type1 =
        "type 1 over "
            + units.text()
            + (hoppingBits == 0 ? "" : ", less " + Plain.count(hoppingBits, "hopping bit"));
    return switch (type) {
      case TYPE0 -> type0;
      case TYPE1 -> type1;
      case DYNAMIC_SWITCH -> type0 + " or " + type1;
    };
  }
}
