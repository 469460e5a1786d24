package dev.dcigen.inspect;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.inspect.PayloadTest.SIB1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.rrc.TextInput;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lines have the stacks' shapes and one payload, whose CRC is 6700b3 ^ the RNTI. */
class LoggedDciTest {
  private static final String OCUDU =
      "2024-01-01T00:00:07.280090 [PHY     ] [I] [   416.1] PDCCH: rnti=0xffff ss_id=0 format=1_0"
          + " cce=0 al=4 t=9.8us\n";
  private static final String OCUDU_DEBUG =
      OCUDU.replace("[I]", "[D]")
          + "  rnti=0xffff\n  bwp=[0, 48)\n  reg_bundle_size=6\n  size=39\n"
          + "  precoding=prg_size=275 prg0=[1]\n  t=9.8us\n";
  private static final String DUMP = "    0000: 5a 02 28 00 00\n";
  private static final String PDSCH =
      """
      2024-01-01T00:00:07.280101 [PHY     ] [I] [   416.1] PDSCH: rnti=0xffff h_id=0 tbs=5
          0000: 11 22 33 44 00
      """;

  private static LoggedDci parse(String text) {
    return LoggedDci.parse(text).orElseThrow();
  }

  private static BitString bits(LoggedDci dci) {
    return dci.payload().bits("1_0", 39);
  }

  private static DciException refusal(String text) {
    return assertThrows(DciException.class, () -> Payload.parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          39 ;     ;       ; GOOD      ; [NR_MAC]   DCI has 39 bits and the payload is 2d01140000
          39 ;     ;       ; GOOD      ; 12.5 [PHY] DCI: payloadSize = 39 | payload = 2d01140000
             ;     ;       ; GOOD      ; DCI PDU: [0]->0x2d01140000 \t [1]->0x0
          39 ;     ;       ; GOOD      ; [MAC] nr_extract_dci_info : dci_pdu 2d01140000, size 39
          39 ; 0_0 ;       ; GOOD      ; nr_extract_dci_info : dci_pdu 2d01140000, size 39, format 6
          39 ; 0_1 ; 17921 ; GOOD      ; Received dci indication (rnti 4601,dci format 7,n_CCE 0,payloadSize 39,payload 2d01140000)
          39 ; 1_0 ; 65535 ; GOOD      ; \033[0m(3.0) Received dci indication (rnti ffff, dci format 0, n_CCE 0, payloadSize 39, payload 2d01140000)\033[0m
          39 ; 1_1 ; 271   ; GOOD      ; (3.0) dci indication (rnti 10f,dci format NR_DL_DCI_FORMAT_1_1,n_CCE 4,payloadSize 39,payload 2d01140000, is rnti: 1 )
          39 ; 1_0 ; 271   ; FAILED    ; (3.0) dci indication (rnti 10f,dci format NR_DL_DCI_FORMAT_1_0,n_CCE 4,payloadSize 39,payload 2d01140000, is rnti: 0 )
          39 ; 0_0 ; 271   ; UNCHECKED ; (3.0) dci indication (rnti 10f,dci format NR_UL_DCI_FORMAT_0_0,n_CCE 4,payloadSize 39,payload 2d01140000 )
          """)
  void openAirInterface(Integer size, String format, Integer rnti, CrcStatus crc, String line) {
    LoggedDci dci = parse(line);
    assertThat(bits(dci)).isEqualTo(SIB1);
    assertThat(dci.size().orElse(-1)).isEqualTo(size == null ? -1 : size);
    assertThat(dci.format().orElse(null)).isEqualTo(format);
    assertThat(dci.rntiValue().orElse(-1)).isEqualTo(rnti == null ? -1 : rnti);
    assertThat(dci.crc()).isEqualTo(crc);
    assertThat(dci.payload().doubt(39).isPresent()).isEqualTo(crc != CrcStatus.GOOD);
    assertThat(dci.payload().otherReadings()).isEmpty();
  }

  @Test
  void aLogsHexIsNeverBits() {
    assertThat(bits(parse("DCI has 39 bits and the payload is 101")))
        .isEqualTo(BitString.of(0x101, 39));
    assertThat(Payload.parse("DCI PDU: [0]->0x2 \t [1]->0x1").bits("x", 65).toString())
        .isEqualTo("1" + "0".repeat(62) + "10");
  }

  @Test
  void ocuduStatesTheSizeOnlyAtTheDebugLevel() {
    for (String text : List.of(OCUDU + DUMP, OCUDU_DEBUG + DUMP)) {
      for (String pasted :
          List.of(
              text,
              text.replace("\n", " "),
              text.replaceAll("\n +", "\r\n\r\n"),
              text.replaceAll("(?m)^", "gnb-1  | "))) {
        LoggedDci dci = parse(pasted);
        assertThat(bits(dci)).isEqualTo(SIB1);
        assertThat(dci.format()).hasValue("1_0");
        assertThat(dci.rntiValue()).hasValue(0xffff);
        assertThat(dci.size().orElse(0)).isEqualTo(text.contains("[D]") ? 39 : 0);
      }
    }
  }

  @Test
  void theCrcOfSrsran4gShowsTheSizeAndTheRnti() {
    String withCrc = "c=\n[5a 02 28 00 00 cf fe 98 ];\n";
    String message = "[INFO]: PDCCH Rx: CRC={6700b3, 6700b3}; msg=\n[5a 02 28 00 00 ];";
    assertThat(parse(message).size()).hasValue(39);
    assertThat(parse(message).rntiValue()).isEmpty();
    assertThat(bits(parse(message.replace("\n", " ")))).isEqualTo(SIB1);
    assertThat(parse(message.replace("6700b3}", "123456}")).crc()).isEqualTo(CrcStatus.FAILED);
    assertThat(parse("[INFO]: PDCCH Rx: " + withCrc + message).rntiValue()).hasValue(0xffff);

    String length = "[INFO]: PDCCH Tx: K=63; E=432; M=216; n=9; cinit=00000001;\n";
    LoggedDci sent =
        parse(length + "[INFO]: PDCCH Tx: Append CRC 6700b3\n[INFO]: PDCCH Tx: " + withCrc);
    assertThat(bits(sent)).isEqualTo(SIB1);
    assertThat(sent.rntiValue()).hasValue(0xffff);
    assertThat(refusal("[INFO]: PDCCH Tx: " + withCrc)).hasMessageThat().contains("K=");
  }

  @Test
  void aQualcommRowNamesTheRntiType() {
    LoggedDci dci =
        parse(
            "| | | | | | 0|  MCS_C_RNTI| UL_0_1| LEVEL_2| 1|0x5A022800|0x00000000|0x00000000| 0|");
    assertThat(bits(dci)).isEqualTo(SIB1);
    assertThat(dci.rnti()).hasValue(Rnti.MCS_C);
    assertThat(dci.format()).hasValue("0_1");
    assertThat(dci.size()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          NO_PAYLOAD ! Raw DCI Included ! | 0| C_RNTI| DL_1_1| LEVEL_1| 0|    |    |    |
          MALFORMED  ! three words      ! | 0| C_RNTI| UL_0_1| LEVEL_1| 1|0x5A022800|0x000
          NO_PAYLOAD ! hex_max_size     ! [PHY ] [I] PDCCH: rnti=0x4601 ss_id=2 format=1_1 cce=4
          MALFORMED  ! 16 of the        ! PDCCH: rnti=0x4601 format=1_1  size=39  0000: 5a 02
          MALFORMED  ! not whole bytes  ! PDCCH: rnti=0x4601 format=1_1     0000: 5a 02 2
          NO_PAYLOAD ! scheduler        ! - DL PDCCH: rnti=0x4601 type=c-rnti format=1_1 cce=4
          NO_PAYLOAD ! fields alone     ! PDCCH: cc=0, c-rnti=0x4601 dci=1_0 ss=ue L=1 cce=0
          MALFORMED  ! next line        ! [INFO]: PDCCH Rx: CRC={123456, 123456}; msg=
          MALFORMED  ! next line        ! [INFO]: PDCCH Rx: CRC={123456, 123456}; msg= [5a 02 28
          MALFORMED  ! only 64          ! DCI has 70 bits and the payload is 2d01140000
          MALFORMED  ! cut off          ! Received dci indication (rnti 1,dci format 0,n_CCE 0,payloadSize 39,payload 2d01
          NO_PAYLOAD ! Received         ! dci indication (rnti 1,dci format 0,n_CCE 0,payloadSize 39)
          """)
  void aLineWithoutAWholePayloadSaysWhy(Reason reason, String cause, String line) {
    assertThat(refusal(line).reason()).isEqualTo(reason);
    assertThat(refusal(line)).hasMessageThat().contains(cause);
    assertThat(parse(line).showsPayload()).isEqualTo(reason != Reason.NO_PAYLOAD);
  }

  @Test
  void whatContradictsTheLineIsRefused() {
    String line = "DCI has 39 bits and the payload is 2d01140000";
    assertThat(assertThrows(DciException.class, () -> Payload.parse(line).bits("1_0", 37)))
        .hasMessageThat()
        .isEqualTo("1_0 has 37 bits, but the log states 39");
    assertThat(assertThrows(DciException.class, () -> Payload.parse(line, BitOrder.LEFT)).reason())
        .isEqualTo(Reason.MISMATCH);
    assertThat(refusal(line + "\n" + line).reason()).isEqualTo(Reason.AMBIGUOUS);
    assertThat(refusal(line + " " + line).reason()).isEqualTo(Reason.AMBIGUOUS);
  }

  @Test
  void theDumpOfAnotherChannelIsNoDci() {
    assertThat(LoggedDci.parse(PDSCH)).isEmpty();
    assertThat(refusal(OCUDU + PDSCH).reason()).isEqualTo(Reason.NO_PAYLOAD);
    assertThat(refusal(OCUDU_DEBUG + PDSCH).reason()).isEqualTo(Reason.NO_PAYLOAD);
    assertThat(refusal((OCUDU + PDSCH).replace('\n', ' ')).reason()).isEqualTo(Reason.AMBIGUOUS);
  }

  @Test
  void aScanGivesEachDciWithItsLine() {
    String log = PDSCH + OCUDU + DUMP + "x".repeat(TextInput.MAX_LINE_LENGTH + 1) + "\n" + OCUDU;
    byte[] saved = (log + PDSCH + OCUDU).replace("\n", "\r\n").getBytes(UTF_16);
    List<String> found = new ArrayList<>();
    LogScanner.scan(
        TextInput.open("log", new ByteArrayInputStream(saved)),
        dci -> found.add(dci.line() + " " + dci.showsPayload()));
    assertThat(found).containsExactly("3 true", "6 false", "9 false").inOrder();
  }

  @Test
  void aDciIsHandedOnAtItsLastLine() {
    List<LoggedDci> found = new ArrayList<>();
    LogScanner scanner = LogScanner.of(found::add);
    assertThat(scanner.accept(OCUDU.strip())).isTrue();
    assertThat(scanner.accept(DUMP.stripTrailing())).isTrue();
    assertThat(found).hasSize(1);
    assertThat(scanner.accept(DUMP.stripTrailing())).isFalse();
  }
}
