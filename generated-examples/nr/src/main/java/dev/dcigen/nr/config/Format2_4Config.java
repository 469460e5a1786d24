package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import java.util.List;

/** The fields of format 2_4 (TS 38.213, 11.2A). */
@Config
public interface Format2_4Config {
  /** The payload size in bits. */
  @Key(max = 126, rrc = "dci-PayloadSizeForCI-r16")
  int payloadSize();

  /** The cancellation indications, one for each uplink carrier. List a shared one once. */
  @Key(maxSize = 64, rrc = "ci-ConfigurationPerServingCell-r16")
  List<CancellationConfig> indications();
}
