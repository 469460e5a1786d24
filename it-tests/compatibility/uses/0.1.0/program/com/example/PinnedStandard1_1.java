package com.example;

import dev.dcigen.annotations.Pinned;
import dev.dcigen.nr.dci.Dci1_1;

@Pinned(table = Dci1_1.class, size = 47, config = "downlink.activeBwpSize=106")
public interface PinnedStandard1_1 {}
