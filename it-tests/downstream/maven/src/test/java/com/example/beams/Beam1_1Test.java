package com.example.beams;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.dcigen.runtime.BitString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class Beam1_1Test {
  // The identifier, 43 bits up to the antenna ports, the beam, the SRS request and the DM-RS bit.
  private static final BitString BEAM_5 = BitString.parse("1" + "0".repeat(43) + "101" + "000");

  @Test
  void beamIndexFollowsTheAntennaPorts() {
    BeamConfig config =
        ImmutableBeamConfig.schema().bind(Map.of("downlink.activeBwpSize", 106, "beams", 8));

    assertEquals(BEAM_5, Beam1_1Codec.of(config).builder().beamIndex(5).build().toBits());
  }

  @Test
  void pinnedCodecReadsTheSameBits() {
    assertEquals(5, Pinned1_1Codec.INSTANCE.reader().read(BEAM_5.toBytes(), 0, 50).beamIndex());
  }

  @Test
  void buildWritesTheReviewPage() throws IOException {
    String page = Files.readString(Path.of("target/review/com.example.beams.Beam1_1.html"));

    assertTrue(page.contains("nrofBeams"));
  }
}
