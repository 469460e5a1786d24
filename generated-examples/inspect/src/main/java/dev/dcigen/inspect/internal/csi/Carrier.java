package dev.dcigen.inspect.internal.csi;

import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;

/**
 * What has a part 1 and a part 2: one report, or all that a channel carries.
 *
 * @param <M> what it decodes
 */
public interface Carrier<M> {
  /** The priority levels of one report's part 2 (TS 38.214, Table 5.2.3-1). */
  int LEVELS = 3;

  boolean hasTwoParts();

  int part1Size();

  int part2Size(BitString part1);

  /** The size of part 2 without the padding of PUCCH. */
  int fieldBits(BitString part1);

  int omittedLevels();

  int omittedSubReports();

  /** The same with each omission, in the order in which a UE tries them: from none to all. */
  List<Carrier<M>> steps();

  M decode(BitString part1, BitString part2);

  /** What no UE should have sent. */
  List<Warning> warnings(M decoded);

  /** From this one on, each omission that leaves fewer fields after this part 1 than the last. */
  default List<Carrier<M>> omissions(BitString part1) {
    List<Carrier<M>> omissions = new ArrayList<>(List.of(this));
    int longer = fieldBits(part1);
    for (Carrier<M> shortened : steps()) {
      int bits = shortened.fieldBits(part1);
      if (bits < longer) {
        omissions.add(shortened);
        longer = bits;
      }
    }
    return omissions;
  }

  /** Those of the {@link #omissions} that have this size. Padding may give it to several. */
  default List<Carrier<M>> omissionsOfSize(BitString part1, int part2Size) {
    return omissions(part1).stream().filter(each -> each.part2Size(part1) == part2Size).toList();
  }

  /**
   * The least omission with this size, as a UE omits no more than it must (TS 38.214, 5.2.3).
   *
   * @throws DciException if there is none
   */
  default Carrier<M> omittingTo(BitString part1, int part2Size) {
    List<Carrier<M>> fitting = omissionsOfSize(part1, part2Size);
    if (fitting.isEmpty()) {
      List<Integer> sizes =
          omissions(part1).stream().map(each -> each.part2Size(part1)).distinct().toList();
      throw new DciException(
          Reason.WRONG_LENGTH,
          "the size of CSI part 2 is given as "
              + part2Size
              + ", but must be one of "
              + sizes
              + " after this part 1");
    }
    return fitting.get(0);
  }
}
