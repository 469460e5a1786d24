package com.example.beams;

import dev.dcigen.annotations.Pinned;

/** That format for 106 resource blocks and 8 beams. */
@Pinned(
    table = Beam1_1.class,
    size = 50,
    config = {"downlink.activeBwpSize=106", "beams=8"})
public interface Pinned1_1 {}
