package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;
import java.util.List;

/** The fields of format 2_1 (TS 38.213, 11.2). */
@Config
public interface Format2_1Config {
  /** The payload size in bits. */
  @Key(max = 126, rrc = "dci-PayloadSize")
  int payloadSize();

  /** The first bit of each pre-emption indication, counted from 0. List a shared one once. */
  @Key(max = 125, maxSize = 32, rrc = "int-ConfigurationPerServingCell, positionInDCI")
  List<Integer> positions();
}
