package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.LaterTypeII.CJT;
import static dev.dcigen.nr.csi.LaterTypeII.CJT_PORT_SELECTION;
import static dev.dcigen.nr.csi.LaterTypeII.DOPPLER;
import static dev.dcigen.nr.csi.LaterTypeII.PORT_SELECTION;
import static dev.dcigen.nr.csi.Reports.refusal;
import static dev.dcigen.nr.csi.Reports.report;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.runtime.ConfigException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What TS 38.214, 5.2.1.4 and 5.2.2.2.7 to 5.2.2.2.11, lets a network configure. */
class LaterTypeIIConfigTest {
  private static final Map<String, LaterTypeII> REPORTS =
      Map.of("R17", PORT_SELECTION, "CJT", CJT, "CJT_PS", CJT_PORT_SELECTION, "DOPPLER", DOPPLER);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "R17 | channel=pucch | channel is pucch | 5.2.4",
        "CJT | reportQuantity=cri-RI-LI-PMI-CQI | reportQuantity is | 5.2.1.4.2",
        "DOPPLER | subbandPmi=true | subbandPmi is true | 5.2.1.4",
        "R17 | resources=2 | resources is 2 | 5.2.1.4.1",
        "R17 | ports=12 | paramCombination is 6 | 5.2.2.2.7",
        "R17 | ports=4 paramCombination=1 | paramCombination is 1 | 5.2.2.2.7",
        "R17 | ports=32 paramCombination=7 | paramCombination is 7 | 5.2.2.2.7",
        "R17 | ports=4 paramCombination=5 | allowedRanks has rank 4 | 5.2.2.2.7",
        "R17 | codebookType=typeII-Doppler-PortSelection-r18 ports=12 | paramCombination is 6 | 5.2.2.2.7",
        "R17 | codebookType=typeII-Doppler-PortSelection-r18 vectorLengthDd=2 | vectorLengthDd is 2 | 5.2.2.2.11",
        "CJT | resources=5 | resources is 5 | 5.2.1.4.1",
        "CJT | beamCombinations=1,2,3 | 1, 2 or 4 entries | 5.2.2.2.8",
        "CJT | beamCombinations=6 | beamCombinations has 6 | 5.2.2.2.8-1",
        "CJT | beamCombinations=5,1 paramCombination=3 | not each is configurable | 5.2.2.2.8-3",
        "CJT | ports=4 n1=2 | beamCombinations has 3 | 5.2.2.2.8",
        "CJT | resources=1 beamCombinations=3 paramCombination=4 allowedRanks=1 | needs 32 ports | 5.2.2.2.8",
        "CJT | resources=1 beamCombinations=3 paramCombination=4 ports=32 n2=4 | no rank above 2 | 5.2.2.2.8",
        "CJT | resources=1 beamCombinations=3 paramCombination=4 ports=32 n2=4 allowedRanks=1 pmiSubbandsPerCqiSubband=2 | pmiSubbandsPerCqiSubband 1 | 5.2.2.2.8",
        "CJT | resources=1 beamCombinations=1 paramCombination=3 subbands=4 allowedRanks=3 | can count at most 2 | 5.2.2.2.8",
        "CJT_PS | ports=12 beamCombinations=4 paramCombination=2 | 3/4 of 12 ports | 5.2.2.2.9",
        "CJT_PS | ports=12 resources=3 beamCombinations=1,3 | 3/4 of 12 ports | 5.2.2.2.9",
        "CJT_PS | ports=32 beamCombinations=1,5 paramCombination=4 | beamCombinations has 5 | 5.2.2.2.9",
        "CJT_PS | ports=4 | allowedRanks has rank 4 | 5.2.2.2.9",
        "DOPPLER | resources=2 | resources is 2 | 5.2.2.2.10",
        "DOPPLER | ports=4 n2=1 paramCombination=3 | paramCombination is 3 | 5.2.2.2.10",
        "DOPPLER | paramCombination=8 allowedRanks=1 | paramCombination is 8 | 5.2.2.2.10",
        "DOPPLER | ports=32 n1=8 paramCombination=9 | allowedRanks has rank 4 | 5.2.2.2.10",
        "DOPPLER | ports=32 n1=8 paramCombination=8 allowedRanks=2 pmiSubbandsPerCqiSubband=2 | pmiSubbandsPerCqiSubband is 2 | 5.2.2.2.10",
        "DOPPLER | cqiBitsPerSubband=4 | width of secondSubbandCqi | 5.2.1.4.2"
      })
  void whatTheTextForbidsIsRefusedWithItsClause(
      String report, String keys, String cause, String clause) {
    String message = refusal(() -> report(REPORTS.get(report).with(keys).keys()));

    assertThat(message).contains(cause);
    assertThat(message).contains(clause);
  }

  /** Tables 5.2.2.2.8-1 and -3 and 5.2.2.2.9-1 and -3, with L for 8 ports in place of α. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CJT | 2:..xx... 4:..xxxx. 6:...xx..",
        "CJT | 22:x...... 24:x...... 42:x...... 44:.x.x..x",
        "CJT | 222:xx..... 224:xx..... 242:xx..... 422:xx..... 444:xxxxx.x",
        "CJT | 2222:x...... 2224:x...... 2244:...xx.. 4444:.x.xx..",
        "CJT_PS | 2:...x. 3:x..x. 4:xxxxx",
        "CJT_PS | 22:x..x. 24:x.... 42:x.... 33:.x... 44:.x.x.",
        "CJT_PS | 222:x..x. 223:x.... 232:x.... 322:x.... 224:.x.x. 242:.x.x. 422:.x.x. 444:.x..x",
        "CJT_PS | 2222:x.... 2224:x.... 2244:.xxx. 4444:..x.."
      })
  void cjtHasTheMarkedCombinationsOnly(String report, String table) {
    String base = REPORTS.get(report).keys() + (report.equals("CJT") ? " ports=32 n2=4" : "");
    String[] rows = table.split(" ", -1);
    for (int row = 0; row < rows.length; row++) {
      String beams = rows[row].substring(0, rows[row].indexOf(':'));
      String marks = rows[row].substring(beams.length() + 1) + ".";
      for (int column = 0; column < marks.length(); column++) {
        String keys =
            "%s allowedRanks=1 resources=%d beamCombinations=%d paramCombination=%d"
                .formatted(base, beams.length(), row + 1, column + 1);
        if (marks.charAt(column) == 'x') {
          CsiConfig config = Reports.config(keys);
          assertThat(
                  IntStream.range(0, beams.length())
                      .mapToObj(n -> "" + config.beamsOf(0, n))
                      .collect(Collectors.joining()))
              .isEqualTo(beams);
        } else {
          assertThat(refusal(() -> Reports.config(keys))).contains("configurable");
        }
      }
    }
  }

  /**
   * For each paramCombination with 16 subbands: K0, and the bitmap bits of a layer at ranks 2 and
   * 3.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "R17 | ports=16 | 1 | 6/12/12 8/16/16 12/16/16 16/16/16 8/16/16 12/24/24 16/32/32 24/32/32",
        "CJT | beamCombinations=5 | 1 | 12/48/24 24/48/24 24/96/48 48/96/48 72/96/96",
        "CJT | resources=1 beamCombinations=2 | 6 | 32/64/32",
        "CJT | beamCombinations=5 | 7 | 96/192/192",
        "CJT_PS | resources=1 beamCombinations=3 | 1 | 4/8/8 6/8/8 8/8/8 8/16/16 12/16/16",
        "DOPPLER | ports=8 | 1 | 4/16/8 16/32/16 16/64/32 16/64/64 32/64/64 48/64/64 64/128/64",
        "DOPPLER | ports=32 n1=8 allowedRanks=1,2 | 8 | 48/96 72/96"
      })
  void eachParamCombinationHasItsSizes(String report, String keys, int first, String sizes) {
    int row = first;
    for (String expected : sizes.split(" ", -1)) {
      CsiConfig config =
          Reports.config(
              REPORTS.get(report).keys() + " subbands=16 " + keys + " paramCombination=" + row++);
      String found = config.k0() + "/" + config.bitmapBits(2) / 2;
      assertThat(config.highestRank() > 2 ? found + "/" + config.bitmapBits(3) / 3 : found)
          .isEqualTo(expected);
    }
  }

  @Test
  void theKeysThatOnlySomePart2NeedsAreAskedForAtOnce() {
    Map<String, Object> keys =
        ImmutableCsiConfig.schema().toMap(Reports.config(CJT.keys() + " allowedRanks=2,3"));
    for (String missing : List.of("numberOfO3", "codebookMode", "beamCombinations")) {
      Map<String, Object> rest = new HashMap<>(keys);
      rest.remove(missing);
      ConfigException refusal =
          assertThrows(
              ConfigException.class,
              () -> CsiReport.from(more -> ImmutableCsiConfig.schema().bind(List.of(rest, more))));
      assertThat(refusal.missingKey()).hasValue(missing);
    }
  }

  @Test
  void aTableRefusesAnotherCodebook() {
    CsiReport report = report(CJT.keys());
    EnhancedTypeIIPart1 part1 = (EnhancedTypeIIPart1) CJT.message().part1();

    assertThat(refusal(() -> EnhancedTypeIIPart2Codec.of(report.config()).codec(part1)))
        .contains("this table is for typeII-r16");
  }
}
