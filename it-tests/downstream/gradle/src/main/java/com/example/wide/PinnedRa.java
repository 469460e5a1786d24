package com.example.wide;

import dev.dcigen.annotations.Pinned;

/** That format for a CORESET 0 of 48 resource blocks. */
@Pinned(table = WideRa.class, size = 40, config = "coreset0Size=48")
public interface PinnedRa {}
