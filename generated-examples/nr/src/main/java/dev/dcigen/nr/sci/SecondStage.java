package dev.dcigen.nr.sci;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;

/** The rows with which SCI formats 2-A to 2-C start, and so the payload in 2-D (8.4.1). */
@Fragment
public interface SecondStage {
  /** HARQ process number. */
  @Field(bits = 4)
  int harqProcess();

  /** New data indicator. */
  @Field(bits = 1)
  int ndi();

  /** Redundancy version. */
  @Field(bits = 2, see = "Table 7.3.1.1.1-2")
  int rv();

  /** Source ID. */
  @Field(bits = 8, see = "TS 38.214, 8.1")
  int sourceId();

  /** Destination ID. */
  @Field(bits = 16, see = "TS 38.214, 8.1")
  int destinationId();

  /** HARQ feedback enabled/disabled indicator. */
  @Field(bits = 1, see = "TS 38.213, 16.3")
  int harqFeedbackEnabled();
}
