package dev.dcigen.rrc;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.dcigen.rrc.Dumps.refusal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class TextInputTest {
  private static final String MARK = Character.toString(0xfeff);

  private static String read(byte[] bytes) {
    return TextInput.read("input", new ByteArrayInputStream(bytes));
  }

  /** Gives these bytes again and again. */
  private static InputStream endless(String text) {
    return new InputStream() {
      private int next;

      @Override
      public int read() {
        return text.charAt(next++ % text.length());
      }

      @Override
      public int read(byte[] target, int offset, int length) {
        for (int i = 0; i < length; i++) {
          target[offset + i] = (byte) read();
        }
        return length;
      }
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void anEncodingIsToldWithOrWithoutItsMark(String encoding) {
    String text = "{\"id\": \"café …\"}\n";

    assertThat(read(text.getBytes(Charset.forName(encoding)))).isEqualTo(text);
    assertThat(read((MARK + text).getBytes(Charset.forName(encoding)))).isEqualTo(text);
  }

  @Test
  void aLineThatIsNotUtf8IsWindows1252() {
    assertThat(read(new byte[] {'a', (byte) 0xa0, (byte) 0x85})).isEqualTo("a …\n");
  }

  @Test
  void linesKeepTheirNumbersWhateverEndsThem() {
    assertThat(read("a\r\n\r\n\033[31mb\033[0m\rc\nd".getBytes(StandardCharsets.UTF_8)))
        .isEqualTo("a\n\nb\nc\nd\n");
  }

  @Test
  void aLineIsGivenWithoutWaitingForTheNext() {
    InputStream pipe =
        new ByteArrayInputStream("first\r".getBytes(StandardCharsets.UTF_8)) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            assertWithMessage("a read that would block").that(available()).isGreaterThan(0);
            return super.read(target, offset, length);
          }
        };

    assertThat(TextInput.open("pipe", pipe).readLine()).isEqualTo("first");
  }

  @Test
  void anEndlessLineIsRefused() {
    assertThat(refusal(() -> TextInput.open("batch", endless("x")).readLine()))
        .isEqualTo("batch:1: the line is longer than the limit of 1048576 characters.");
  }

  @Test
  void anEndlessTextIsRefused() {
    assertThat(refusal(() -> TextInput.read("log", endless("x".repeat(1023) + "\n"))))
        .startsWith("log is larger than the limit of 32 MiB.");
  }

  @Test
  void whatIsNotTextIsNamed() {
    assertThat(refusal(() -> read(HexFormat.of().parseHex("d4c3b2a1020004000000000000000000"))))
        .contains("input is a packet capture");
    assertThat(refusal(() -> read(HexFormat.of().parseHex("5c00b001117aec70"))))
        .contains("input is binary");
    assertThat(refusal(() -> read(HexFormat.of().parseHex("1f8b0808aabbccdd"))))
        .contains("compressed");
  }

  @Test
  void aMissingFileIsNamed(@TempDir Path folder) {
    assertThat(refusal(() -> TextInput.read(folder.resolve("a.txt"))))
        .endsWith("a.txt: there is no such file.");
    assertThat(refusal(() -> TextInput.read(folder))).contains("is a directory");
  }
}
