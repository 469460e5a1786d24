package dev.dcigen.nr.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What a frequency domain resource assignment allocates (TS 38.214, 5.1.2.2 and 6.1.2.2). Resource
 * blocks are virtual ones, counted from the start of the bandwidth part, or of the CORESET for 1_0
 * in a common search space.
 */
public sealed interface FrequencyAllocation extends Meaning {
  /**
   * Contiguous resource blocks: type 1.
   *
   * @param start the first block
   * @param length the number of blocks
   */
  record Blocks(int start, int length) implements FrequencyAllocation {
    @Override
    public Map<String, Object> toMap() {
      return Plain.map("start", start, "length", length);
    }

    @Override
    public String text() {
      return Plain.span("RB", start, length) + " (start " + start + ", length " + length + ")";
    }
  }

  /**
   * Type 1 with frequency hopping.
   *
   * @param firstHop the blocks of the first hop
   * @param offsetIndex the value of the hopping bits, which chooses the offset of the second hop
   */
  record Hopping(Blocks firstHop, int offsetIndex) implements FrequencyAllocation {
    @Override
    public Map<String, Object> toMap() {
      return Plain.map(
          "start",
          firstHop.start(),
          "length",
          firstHop.length(),
          "hoppingOffsetIndex",
          offsetIndex);
    }

    @Override
    public String text() {
      return firstHop.text() + ", hopping offset index " + offsetIndex;
    }
  }

  /**
   * Resource block groups: type 0. {@link FrequencyDomain#groups} makes one from the indices.
   *
   * @param groups the indices of the groups, in ascending order
   * @param blocks the runs of resource blocks that they cover
   */
  record Groups(List<Integer> groups, List<Blocks> blocks) implements FrequencyAllocation {
    /** Copies the lists. */
    public Groups {
      groups = List.copyOf(groups);
      blocks = List.copyOf(blocks);
    }

    @Override
    public Map<String, Object> toMap() {
      List<Object> runs = new ArrayList<>();
      for (Blocks run : blocks) {
        runs.add(run.toMap());
      }
      return Plain.map("rbgs", groups, "blocks", List.copyOf(runs));
    }

    @Override
    public String text() {
      List<Integer> all = new ArrayList<>();
      for (Blocks run : blocks) {
        for (int i = 0; i < run.length(); i++) {
          all.add(run.start() + i);
        }
      }
      return Plain.list("RBG", groups) + " (" + Plain.list("RB", all) + ")";
    }
  }

  /**
   * Interlaces: type 2.
   *
   * @param interlaces their indices, in ascending order
   * @param rbSets the contiguous RB sets; none for 0_0 in a common search space, which names none
   */
  record Interlaces(List<Integer> interlaces, List<Integer> rbSets) implements FrequencyAllocation {
    /** Copies the lists. */
    public Interlaces {
      interlaces = List.copyOf(interlaces);
      rbSets = List.copyOf(rbSets);
    }

    @Override
    public Map<String, Object> toMap() {
      return rbSets.isEmpty()
          ? Plain.map("interlaces", interlaces)
          : Plain.map("interlaces", interlaces, "rbSets", rbSets);
    }

    @Override
    public String text() {
      return Plain.list("interlace", interlaces)
          + (rbSets.isEmpty() ? "" : " in " + Plain.list("RB set", rbSets));
    }
  }
}
