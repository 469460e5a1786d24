package com.example;

import dev.dcigen.annotations.Pinned;

@Pinned(
    table = Command.class,
    size = 32,
    config = {"blocks=24", "coding=two-words"})
public interface PinnedCommand {}
