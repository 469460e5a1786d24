package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.internal.OneResource.Place;
import dev.dcigen.nr.csi.multitrp.ResourceGroup;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the resources that the CRIs of a multi-TRP report name (TS 38.214, 5.2.1.4.2). */
record MultiTrpResources(CsiConfig config) {
  /** A pair's resource in group 1 or 2. */
  Place ofPair(int pair, int group) {
    if (!config.pairedResources().isEmpty()) {
      return place(OptionalInt.of(config.pairedResources().get(2 * pair + group - 1)), group);
    }
    boolean only = config.resourcesIn(group) == 1;
    return place(only ? OptionalInt.of(first(group)) : OptionalInt.empty(), group);
  }

  /** The resource that is this entry, counted from 0, of the M1 or M2 in a group. */
  Place ofSingle(int group, int entry) {
    if (!config.sharedCmr() && config.pairedResources().isEmpty()) {
      return place(OptionalInt.empty(), group);
    }
    OptionalInt resource =
        IntStream.range(first(group), config.resources())
            .filter(each -> config.sharedCmr() || !config.pairedResources().contains(each))
            .skip(entry)
            .findFirst();
    return place(resource, group);
  }

  private int first(int group) {
    return group == 1 ? 0 : config.group1Resources();
  }

  private static Place place(OptionalInt resource, int group) {
    return new Place(
        resource, Optional.of(group == 1 ? ResourceGroup.GROUP1 : ResourceGroup.GROUP2));
  }
}
