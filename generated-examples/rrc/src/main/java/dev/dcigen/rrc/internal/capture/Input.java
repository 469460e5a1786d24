package dev.dcigen.rrc.internal.capture;

import dev.dcigen.rrc.internal.Content;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;

/**
 * A file or a pipe, unpacked, with what its first bytes say that it is.
 *
 * @param stream all of its bytes
 */
public record Input(Content content, InputStream stream) {
  private static final int BUFFER = 1 << 16;

  /** {@code progress} hears how many bytes of {@code in} have been read. */
  public static Input open(InputStream in, LongConsumer progress) throws IOException {
    Input input = probe(new Counted(in, progress));
    return input.content == Content.GZIP ? probe(new Unpacked(input.stream)) : input;
  }

  private static Input probe(InputStream in) throws IOException {
    InputStream buffered = new BufferedInputStream(in, BUFFER);
    buffered.mark(Content.PROBE);
    byte[] head = buffered.readNBytes(Content.PROBE);
    buffered.reset();
    return new Input(Content.of(head), buffered);
  }

  private static final class Unpacked extends GZIPInputStream {
    Unpacked(InputStream in) throws IOException {
      super(in, BUFFER);
    }

    /** Reading ahead would lose the bytes before a cut to the exception at the cut. */
    @Override
    public int available() {
      return 0;
    }
  }

  private static final class Counted extends FilterInputStream {
    private final LongConsumer progress;
    private long count;

    Counted(InputStream in, LongConsumer progress) {
      super(in);
      this.progress = progress;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read = super.read(bytes, offset, length);
      if (read > 0) {
        count += read;
        progress.accept(count);
      }
      return read;
    }

    /** A named pipe throws if it is asked, and gzip takes a 0 for the end of the last member. */
    @Override
    public int available() {
      return 1;
    }
  }
}
