package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;

/** One transmit pool that format 3_0 schedules (TS 38.331, SL-ResourcePool). */
@Config
public interface SidelinkPoolConfig extends SidelinkPoolKeys {}
