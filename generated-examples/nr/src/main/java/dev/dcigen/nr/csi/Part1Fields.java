package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Fragment;

/** The rows of CSI part 1 that all codebooks have (TS 38.212, Tables 6.3.1.1.2-9, 6.3.2.1.2-3). */
@Fragment
public interface Part1Fields extends RankFields, CqiFields {}
