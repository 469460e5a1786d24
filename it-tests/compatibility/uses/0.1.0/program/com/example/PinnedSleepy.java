package com.example;

import dev.dcigen.annotations.Pinned;

@Pinned(table = Sleepy1_0Si.class, size = 39, config = "coreset0Size=48")
public interface PinnedSleepy {}
