package com.example;

import dev.dcigen.annotations.Pinned;

@Pinned(
    table = Beam1_1.class,
    size = 49,
    config = {"downlink.activeBwpSize=106", "beams=16"})
public interface PinnedBeam1_1 {}
