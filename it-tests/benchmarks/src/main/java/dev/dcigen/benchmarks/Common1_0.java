package dev.dcigen.benchmarks;

import dev.dcigen.annotations.Pinned;
import dev.dcigen.nr.dci.Dci1_0;

/** Format 1_0 in the common search space of a cell whose CORESET 0 has 48 resource blocks. */
@Pinned(table = Dci1_0.class, size = 39, config = "coreset0Size=48")
interface Common1_0 {}
