package p;

import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.CodecFamily;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

/** What a user does for each message, with typed calls that need no boxing. */
public final class Loops {
  private Loops() {}

  public static Map<String, Runnable> all(Station station) {
    return Map.of(
        "bound reading", reading(ReadingCodec.of(station)),
        "pinned reading", reading(RoofReadingCodec.INSTANCE),
        "bound history", history(HistoryCodec.of(station)),
        "pinned history", history(DayHistoryCodec.INSTANCE),
        "family", detail(station));
  }

  private static Runnable reading(ReadingCodec codec) {
    ReadingCodec.Reader reader = codec.reader();
    ReadingCodec.Writer writer = codec.writer();
    byte[] bytes = new byte[16];
    ByteBuffer buffer = ByteBuffer.allocateDirect(16);
    return () -> {
      reader.read(bytes, 1, writer.reset().sensor(2).wind(99).raining(true).writeTo(bytes, 1));
      check(reader.wind() == 99 && reader.raining() && reader.isSample());
      reader.read(buffer, 1, writer.reset().fault().code(9).writeTo(buffer, 1));
      check(reader.code() == 9 && reader.isFault());
    };
  }

  private static Runnable history(HistoryCodec codec) {
    HistoryCodec.Reader reader = codec.reader();
    HistoryCodec.Writer writer = codec.writer();
    BitString rain = BitString.parse("1".repeat(70));
    byte[] bytes = new byte[16];
    ByteBuffer buffer = ByteBuffer.allocate(16);
    return () -> {
      reader.read(bytes, 1, writer.reset().hours(2).hourMean(1, 7).writeTo(bytes, 1));
      check(reader.hourCount() == 2 && reader.hour(1).mean() == 7);
      reader.read(buffer, 1, writer.reset().rain(1, rain).writeTo(buffer, 1));
      check(reader.rainBits(1, 6, 64) == -1 && reader.hasRain(0));
    };
  }

  private static Runnable detail(Station station) {
    CodecFamily<Reading, DetailCodec> family = DetailCodec.of(station);
    List<Reading> inputs =
        List.of(
            ReadingCodec.of(station).builder().sensor(1).build(),
            ReadingCodec.of(station).builder().sensor(4).wind(60).build());
    DetailCodec.Reader reader = family.codec(inputs.get(0)).reader();
    DetailCodec.Writer writer = family.codec(inputs.get(0)).writer();
    byte[] bytes = new byte[16];
    return () -> {
      for (int k = 0; k < inputs.size(); k++) {
        DetailCodec codec = family.codec(inputs.get(k));
        reader.use(codec).read(bytes, 0, writer.use(codec).reset().serial(3).writeTo(bytes, 0));
        check(reader.serial() == 3);
      }
    };
  }

  private static void check(boolean holds) {
    if (!holds) {
      throw new AssertionError("what was read is not what was written");
    }
  }
}
