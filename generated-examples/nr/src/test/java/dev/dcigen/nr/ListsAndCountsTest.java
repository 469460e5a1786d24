package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Slot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys that give one RRC list by its entries, by its length, or both. */
class ListsAndCountsTest {
  private static final String CELL =
      "coreset0Size=48 monitored=formats0-1-And-1-1,formats0-2-And-1-2 downlink.activeBwpSize=106"
          + " uplink.initialBwpSize=48 uplink.activeBwpSize=106 ";
  private static final String MULTICAST = " multicast.cfrSize=48 multicast.monitored=format4-2";

  /** I timings take ceil(log2(I)) bits (7.3.1.2.2, 7.3.1.2.3, 7.3.1.5.3). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1_1 | C | downlink.dlDataToUlAck=4,5 | 1
          1_1 | C | downlink.dlDataToUlAck=4 | 0
          1_1 | C | downlink.dlDataToUlAck=4,5 downlink.dlDataToUlAckEntries=4 | 2
          1_1 | C | downlink.format1_2.dlDataToUlAck=4,5 | 3
          1_2 | C | downlink.format1_2.dlDataToUlAck=4,5,6 | 2
          4_2 | G | downlink.dlDataToUlAck=4,5 | 1
          4_2 | G | downlink.dlDataToUlAck=4,5 multicast.dlDataToUlAck=1,2,3 | 2
          """)
  void theLengthOfTheTimingsStandsInForTheirCount(
      String format, Rnti rnti, String keys, int width) {
    NrCell cell = Clause.cell(CELL + keys + MULTICAST);
    Codec<?> codec = cell.codec(cell.formats().get(format, rnti));
    assertThat(
            codec.layouts().get(0).slots().stream()
                .filter(slot -> slot.name().equals("harqFeedbackTiming"))
                .mapToInt(Slot::width)
                .sum())
        .isEqualTo(width);
  }

  @Test
  void aCodepointPastAMultiPuschListAddsNoLayout() {
    String keys = CELL + "uplink.maxCodeBlockGroups=8 uplink.multiPuschCounts=2,2,2";
    // No row has the 8 bits of CBGTI or the UL-SCH indicator (7.3.1.1.2).
    assertThat(Clause.cell(keys).format0_1().size()).isEqualTo(39);
    assertThat(Clause.cell(keys).format0_1().layouts()).hasSize(1);
    assertThat(Clause.cell(keys + ",1").format0_1().size()).isEqualTo(47);
  }

  @Test
  void aCodepointPastAMultiPdschListAddsNoLayout() {
    assertThat(Clause.cell(CELL + "downlink.multiPdschCounts=2,3,2").format1_1().layouts())
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          downlink | dlDataToUlAckEntries=2 | dlDataToUlAck=4,5,6,7
          downlink.format1_2 | dlDataToUlAckEntries=2 | dlDataToUlAck=4
          multicast | dlDataToUlAckEntries=2 | dlDataToUlAck=4
          downlink | timeDomainAllocations=2 | timeDomainTable[0].start=1
          downlink.format1_2 | timeDomainAllocations=2 | timeDomainTable[0].start=1
          multicast | timeDomainAllocations=2 | timeDomainTable[0].start=1
          uplink | timeDomainAllocations=2 | timeDomainTable[0].start=1
          uplink | timeDomainAllocations=2 | extendedTimeDomainTable[0].start=1
          uplink.format0_2 | timeDomainAllocations=2 | timeDomainTable[0].start=1
          supplementaryUplink | timeDomainAllocations=2 | timeDomainTable[0].start=1
          uplink | multiPuschCounts=2 | extendedTimeDomainTable[0].start=1
          downlink | multiPdschCounts=1,1 | extendedTimeDomainTable[0].start=1
          uplink | srsResources=3 | srsResourcePorts=1,1
          uplink | srsPorts=2 | srsResourcePorts=4
          uplink.format0_2 | secondSrsResources=2 | secondSrsResourcePorts=1
          """)
  void aCountThatItsListContradictsIsNamed(String group, String count, String list) {
    NrCell cell = Clause.cell(CELL + group + "." + count + " " + group + "." + list);
    assertThat(cell.warnings()).hasSize(1);
    assertThat(cell.warnings().get(0)).startsWith(group + "." + count.replaceAll("=.*", " is "));
    assertThat(cell.warnings().get(0)).contains(group + "." + list.replaceAll("[\\[=].*", " "));
  }

  @Test
  void rowsOfSeveralPuschsNeedTheirCounts() {
    NrCell cell = Clause.cell(CELL + "uplink.extendedTimeDomainTable[0].further[0].start=1");
    assertThat(cell.warnings().get(0)).startsWith("uplink.multiPuschCounts is not set");
  }

  @Test
  void aCountAndAListThatAgreeGetNoWarning() {
    String keys =
        "downlink.dlDataToUlAckEntries=2 downlink.dlDataToUlAck=4,5 uplink.timeDomainAllocations=1"
            + " uplink.timeDomainTable[0].start=1 uplink.commonTimeDomainTable[0].start=1"
            + " uplink.commonTimeDomainTable[1].start=1 downlink.timeDomainTable[0].start=1";
    assertThat(Clause.cell(CELL + keys).warnings()).isEmpty();
  }
}
