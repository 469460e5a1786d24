package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;

/** A further PDSCH or PUSCH of a time domain row (TS 38.214, 5.1.2.1 and 6.1.2.1). */
@Config
public interface TimeDomainAllocation extends TimeDomainKeys {}
