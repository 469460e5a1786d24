package com.example;

import dev.dcigen.annotations.Pinned;

@Pinned(table = Panel0_1.class, size = 43, config = "uplink.activeBwpSize=106")
public interface PinnedPanel0_1 {}
