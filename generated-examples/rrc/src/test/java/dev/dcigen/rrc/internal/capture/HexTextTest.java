package dev.dcigen.rrc.internal.capture;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.rrc.RrcDumps;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

final class HexTextTest {
  @Test
  void hexIsReadAsPeoplePasteIt() {
    for (String text :
        List.of(
            "4400002002",
            "\ufeff44 00 00\u00a020 02\r\n",
            "0x4400002002",
            "44:00:00:20:02",
            "44-00-00-20-02",
            "4400 0020\n\n02",
            "440\n0002002",
            "'4400002002'H",
            "\"4400002002\"",
            "b'\\x44\\x00\\x00\\x20\\x02'",
            "static const uint8_t sib1[5] = {\n  0x44, 0x0, 0x00, /* ... */\n  0x20, 0x2\n};",
            "# from the log\nSIB1: 44 00 00 20 02",
            "SIB1\n4400002002",
            "0000   44 00 00   D..\n0003   20 02       .",
            "0000: 44 00 00\n0003: 20 02",
            "00000000: 4400 0020 02                D.. .",
            "00000000  44 00 00  20 02  |D.. .|\n00000005",
            "\t0x0000:  4400 0020\n\t0x0004:  02")) {
      String digits = HexText.of(text).map(hex -> hex.partings().get(0).get(0).digits()).orElse("");
      assertWithMessage(text).that(digits.toLowerCase(Locale.ROOT)).isEqualTo("4400002002");
      assertWithMessage(text).that(RrcDumps.isDump(text)).isTrue();
    }
  }

  @Test
  void otherTextIsNoHex() {
    for (String text :
        List.of(
            "",
            "{}",
            "{\"add\": 4848}",
            "coreset0Size: 4848",
            "4400\n00g0 0201 1234",
            "4400\ng0 02 01",
            "a log\n12 ok")) {
      assertWithMessage(text).that(HexText.of(text).isPresent()).isFalse();
    }
  }

  @Test
  void aCutIsRefusedWithoutTshark() {
    assertThat(Checks.refusal(() -> RrcDumps.withoutTshark().add("a", "44000")))
        .isEqualTo("a:1: the hex has an odd number of digits, so it is cut off.");
    assertThat(Checks.refusal(() -> RrcDumps.withoutTshark().add("a", "0000: 44 00\n0004: 02")))
        .startsWith("a:2: the offset does not follow from the row before");
  }
}
