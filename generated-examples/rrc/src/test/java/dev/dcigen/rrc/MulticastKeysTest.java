package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.rrc.Dumps.keys;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the meanings of formats 4_0 to 4_2 read. */
final class MulticastKeysTest {
  private static final String RESOURCE =
      """
      cfr-ConfigMulticast-r17 setup : { locationAndBandwidthMulticast-r17 14027,
        pdcch-ConfigMulticast-r17 { searchSpacesToAddModList { { searchSpaceId 9 } },
          searchSpacesToAddModListExt-v1700 { { searchSpaceType-r17 { common-r17 { dci-Format4-1-r17 { } } } } } },
        pdsch-ConfigMulticast-r17 { resourceAllocation resourceAllocationType1, rbg-Size config1,
          prb-BundlingType staticBundling : { }, mcs-Table qam256,
          pdsch-TimeDomainAllocationList setup : { { k0 2, mappingType typeA, startSymbolAndLength 40 } } },
        sps-ConfigMulticastToAddModList-r17 { { sps-ConfigIndex-r16 1, mcs-Table qam64LowSE }, { sps-ConfigIndex-r16 4, mcs-Table qam64LowSE } } }
      """;

  private static Dumps multicast() {
    return Dumps.cell().with("downlink", RESOURCE);
  }

  @Test
  void format4_1AloneHasItsResourceAndTables() {
    assertThat(
            multicast()
                .with("pucch", "dl-DataToUL-ACK-MulticastDCI-Format4-1-r17 setup : { 2, 9 }")
                .keys())
        .containsAtLeast(
            "multicast.monitored",
            List.of("format4-1"),
            "multicast.cfrSize",
            52,
            "multicast.mcsTable",
            "qam256",
            "multicast.timeDomainTable",
            List.of(Map.of("slotOffset", 2, "mappingType", "typeA", "start", 1, "length", 13)),
            "multicast.format4_1DlDataToUlAck",
            List.of(2, 9),
            "multicast.sps.configurations",
            2,
            "multicast.sps.lowSpectralEfficiency",
            true);
  }

  @Test
  void semiPersistentConfigurationsAreReleasedById() {
    String change =
        "initialDownlinkBWP { cfr-ConfigMulticast-r17 setup : { sps-ConfigMulticastToReleaseList-r17 { 4 } } }";
    assertThat(keys(multicast().dumps().add("later", Dumps.change(change))))
        .containsAtLeast("multicast.sps.configurations", 1, "multicast.mcsTable", "qam256");
  }

  @Test
  void thePucchForAckAndNackGoesBeforeThatForNackOnly() {
    String pucch =
        """
        pucch-ConfigurationListMulticast2-r17 setup : { { dl-DataToUL-ACK { 1 } } },
        pucch-ConfigMulticast1-r17 setup : { dl-DataToUL-ACK { 7, 8 } }
        """;
    assertThat(multicast().with("uplink", pucch).keys())
        .containsAtLeast(
            "multicast.dlDataToUlAckEntries", 2, "multicast.dlDataToUlAck", List.of(7, 8));
  }

  @Test
  void groupsThatDifferInTheFeedbackEnablerAreWarnedOf() {
    String mac =
        """
        mac-CellGroupConfig { g-RNTI-ConfigToAddModList-r17 { { mbs-RNTI-SpecificConfigId-r17 0 },
          { mbs-RNTI-SpecificConfigId-r17 1, harq-FeedbackEnablerMulticast-r17 dci-enabler } } }
        """;
    RrcDumps dumps = multicast().with("group", mac).dumps();
    assertThat(dumps.read().warnings().toString()).contains("only some G-RNTIs have dci-enabler");
    dumps.add(
        "later", "{ cellGroupId 0, mac-CellGroupConfig { g-RNTI-ConfigToReleaseList-r17 { 0 } } }");
    assertThat(dumps.read().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        { "mbsBroadcastConfiguration-r17": { "pdsch-ConfigMTCH-r17": { "mcs-Table-r17": "qam256" } } }
        """,
        """
        <MBSBroadcastConfiguration-r17><criticalExtensions><mbsBroadcastConfiguration-r17>
          <pdsch-ConfigMTCH-r17><mcs-Table-r17><qam256/></mcs-Table-r17></pdsch-ConfigMTCH-r17>
        </mbsBroadcastConfiguration-r17></criticalExtensions></MBSBroadcastConfiguration-r17>
        """,
        """
        MCCH-Message-r17
            message: c1 (0)
                c1: mbsBroadcastConfiguration-r17 (0)
                    mbsBroadcastConfiguration-r17
                        criticalExtensions: mbsBroadcastConfiguration-r17 (0)
                            mbsBroadcastConfiguration-r17
                                pdsch-ConfigMTCH-r17
                                    mcs-Table-r17: qam256 (0)

        """
      })
  void theMessageOnMcchIsReadInEveryForm(String text) {
    assertThat(keys(Dumps.cell().dumps().add("mcch", text)))
        .containsEntry("multicast.mtch.mcsTable", "qam256");
  }

  @Test
  void broadcastFollowsSib20AndTheMessageOnMcch() {
    RrcDumps dumps =
        RrcDumps.create()
            .add(
                "sib1", Dumps.sib1(78, 30, "controlResourceSetZero 10, searchSpaceMCCH-r17 0", ""));
    assertThat(keys(dumps)).containsEntry("multicast.monitored", List.of("format4-0"));
    assertThat(dumps.read().warnings().toString()).contains("no SIB20");

    assertThat(keys(dumps.add("sib20", RichDumps.SIB20).add("mcch", RichDumps.MCCH)))
        .containsAtLeast(
            "multicast.broadcastCfrSize",
            52,
            "multicast.mcch.mcsTable",
            "qam64LowSE",
            "multicast.mcch.timeDomainTable",
            List.of(Map.of("mappingType", "typeA", "start", 1, "length", 13)),
            "multicast.mtch.mcsTable",
            "qam64");
    assertThat(dumps.read().warnings()).isEmpty();

    dumps.add(
        "later",
        RichDumps.SIB20.replace(
            "locationAndBandwidth : 14027", "sameAsSib1ConfiguredLocationAndBW : NULL"));
    assertThat(keys(dumps)).containsEntry("multicast.broadcastCfrSize", 106);
  }
}
