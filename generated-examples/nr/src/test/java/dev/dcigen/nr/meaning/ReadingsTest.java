package dev.dcigen.nr.meaning;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.meaning.Grants.json;
import static dev.dcigen.nr.meaning.Grants.read;
import static dev.dcigen.nr.meaning.Grants.readCommon;
import static dev.dcigen.nr.meaning.Grants.warnings;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.dci.Dci0_0Codec;
import dev.dcigen.nr.dci.Dci0_0TcCodec;
import dev.dcigen.nr.dci.Dci0_1Codec;
import dev.dcigen.nr.dci.Dci0_2Codec;
import dev.dcigen.nr.dci.Dci1_1Codec;
import dev.dcigen.nr.dci.Dci1_2Codec;
import dev.dcigen.runtime.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Sentences of TS 38.213 and 38.214 that make an exception to a field's usual meaning. */
class ReadingsTest {
  private static final Table<?> DCI_1_1 = Dci1_1Codec.table();
  private static final String COMPACT = "monitored=formats0-2-And-1-2 ";
  // 106 resource blocks take 13 bits.
  private static final String RELEASE = "frequencyDomainAssignment=8191 tb1.mcs=31";

  /** TS 38.213, 10.3. */
  @Test
  void aReleaseAndATciUpdateIndicateNoDormancy() {
    String keys = "dormancyGroups=2 downlink.tciPresentInDci=true";
    Interpretation release = read(DCI_1_1, Rnti.CS, keys, RELEASE);
    assertThat(release.specialUses()).containsExactly(SpecialUse.RELEASE);
    assertThat(json(release, "scellDormancy")).containsExactly("unused", true);
    Interpretation update = read(DCI_1_1, Rnti.CS, keys, RELEASE + " tb1.rv=3");
    assertThat(update.specialUses()).containsExactly(SpecialUse.TCI_STATE_INDICATION);
    assertThat(json(update, "scellDormancy")).containsExactly("unused", true);
    assertThat(json(read(DCI_1_1, Rnti.CS, keys, "scellDormancy=1"), "scellDormancy"))
        .containsExactly("dormantGroups", List.of(0));
  }

  /** TS 38.213, 10.3. */
  @Test
  void aGrantForAnotherCarrierIndicatesNoDormancy() {
    String keys = "dormancyGroups=2 crossCarrierScheduling=true";
    for (Table<?> table : List.of(DCI_1_1, Dci0_1Codec.table())) {
      assertThat(json(read(table, Rnti.C, keys, "carrierIndicator=2"), "scellDormancy"))
          .containsExactly("unused", true);
      assertThat(json(read(table, Rnti.C, keys, "scellDormancy=2"), "scellDormancy"))
          .containsExactly("dormantGroups", List.of(1));
    }
  }

  /** Row 0 of TS 38.214, Table 6.1.4.1-1 has modulation order q and rate 240 / q. */
  @Test
  void msg3IsNeverPi2Bpsk() {
    String keys = "uplink.pi2Bpsk=true uplink.msg3TransformPrecoder=true";
    assertThat(json(readCommon(Dci0_0TcCodec.table(), Rnti.TC, keys, ""), "mcs"))
        .containsAtLeast("modulationOrder", 2, "codeRateX1024", 120);
    assertThat(json(readCommon(Dci0_0Codec.table(), Rnti.C, keys, ""), "mcs"))
        .containsAtLeast("modulationOrder", 1, "codeRateX1024", 240);
  }

  /** TS 38.213, 10.2. */
  @Test
  void theInapplicableTimingFailsAnActivationAndNoRelease() {
    String keys = "downlink.dlDataToUlAck=4,-1";
    Interpretation failed = read(DCI_1_1, Rnti.CS, keys, "harqFeedbackTiming=1");
    assertThat(failed.specialUses()).isEmpty();
    assertThat(warnings(failed)).containsExactly("UNEXPECTED harqFeedbackTiming");
    assertThat(read(DCI_1_1, Rnti.CS, keys, "harqFeedbackTiming=0").specialUses())
        .containsExactly(SpecialUse.ACTIVATION);
    assertThat(read(DCI_1_1, Rnti.CS, keys, RELEASE + " harqFeedbackTiming=1").specialUses())
        .containsExactly(SpecialUse.RELEASE);
  }

  /** TS 38.213, 9.2.3. */
  @Test
  void theOnlyTimingNeedsNoField() {
    assertThat(json(read(DCI_1_1, Rnti.C, "downlink.dlDataToUlAck=4", ""), "harqFeedbackTiming"))
        .containsExactly("slots", 4);
    String compact = COMPACT + "downlink.format1_2.dlDataToUlAck=6";
    assertThat(json(read(Dci1_2Codec.table(), Rnti.C, compact, ""), "harqFeedbackTiming"))
        .containsExactly("slots", 6);
  }

  /** TS 38.212, 7.3.1.1.3 and 7.3.1.2.3. */
  @Test
  void aRedundancyVersionOfNoBitsIs0() {
    String keys = COMPACT + "downlink.format1_2.rvBits=0 uplink.format0_2.rvBits=0";
    for (Table<?> table : List.of(Dci1_2Codec.table(), Dci0_2Codec.table())) {
      assertThat(json(read(table, Rnti.C, keys, ""), "rv")).containsExactly("rv", 0);
    }
  }
}
