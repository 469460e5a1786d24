package dev.dcigen.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.cli.Samples.zeros;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OtherFormatsTest {
  private static final String WAKE_UP =
      " --set format2_6.payloadSize=12 --set format2_6.blocks[0].position=1"
          + " --set format2_6.blocks[0].dormancyGroups=2";

  @Test
  void aGroupFormatTakesItsOwnRntiAndKeepsTheBitsOfOtherUes() {
    Run run = Run.of("decode --json --format 2_6" + WAKE_UP, "101010000000");
    assertThat(run.json()).containsAtLeast("rnti", "PS", "warnings", List.of());
    assertThat(run.get("fields"))
        .isEqualTo(
            Run.object(
                "{'otherBits':['1','10000000'],'block.wakeUp':[0],'block.scellDormancy':[2]}"));
    assertThat(Run.fed(run.out(), "encode --batch -" + WAKE_UP).get("payload"))
        .isEqualTo("101010000000");
  }

  @Test
  void aRepeatedFieldTakesOneValueAListOrAnIndex() {
    Run run =
        Run.of(
            "encode --json --format 2_6"
                + WAKE_UP
                + " block.wakeUp=1 block.scellDormancy[0]=1 otherBits=1,00000011");
    assertThat(run.json()).containsAtLeast("payload", "110100000011", "filled", List.of());
  }

  @Test
  void theOnlyFormatThatFitsIsTakenWhateverItsRnti() {
    assertThat(Run.of("decode --json --coreset0 48" + WAKE_UP, "101010000000").get("format"))
        .isEqualTo("2_6");
    assertThat(Run.of("decode --rnti C --coreset0 48" + WAKE_UP, "101010000000").refusal())
        .contains("--format 2_6 --rnti PS");
  }

  @Test
  void aGroupFormatWithoutItsKeysIsSaidNotToBeMonitored() {
    assertThat(Run.of("decode --format 2_2 --coreset0 48 5a02280000").ok())
        .contains("is not monitored");
  }

  @Test
  void anSciHasNeitherRntiNorSearchSpaceAndNeedsNoCell() {
    Run run = Run.of("decode --json --format sci2a", zeros(35));
    assertThat(run.json()).containsEntry("format", "SCI 2-A");
    assertThat(run.json().keySet()).containsNoneOf("rnti", "searchSpace");
  }

  @Test
  void aPayloadOfUnderTwelveBitsIsBitsOrHex() {
    assertThat(Run.of("decode --json --format CG-UCI 1010011").get("fields"))
        .isEqualTo(Map.of("harqProcess", 10, "rv", 1, "ndi", 1));
    assertThat(Run.of("decode --json --format CG-UCI a6").get("payload")).isEqualTo("1010011");
  }

  @Test
  void aKeyOfAnotherFormatIsAskedForWithTheReason() {
    assertThat(Run.of("layout --format 1_1 --coreset0 48").refusal())
        .contains("the size of 1_1 is aligned with those of the other monitored formats");
  }
}
