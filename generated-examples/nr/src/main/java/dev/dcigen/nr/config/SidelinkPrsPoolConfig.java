package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;

/** One transmit pool that format 3_2 schedules (TS 38.331, SL-PRS-ResourcePool). */
@Config
public interface SidelinkPrsPoolConfig extends SidelinkPrsPoolKeys {}
