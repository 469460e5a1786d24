package dev.dcigen.rrc;

import dev.dcigen.rrc.internal.Cleaning;
import dev.dcigen.rrc.internal.Content;
import dev.dcigen.rrc.internal.Encodings;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a file as people save it into clean lines.
 *
 * <p>It reads UTF-8 and UTF-16 with or without a byte-order mark, and Windows-1252 where a line is
 * not UTF-8. Lines may end in LF, CRLF or CR. Colour codes and invisible characters are dropped,
 * and non-breaking spaces become spaces. Every failure is a {@link DciException} that names the
 * file.
 */
public final class TextInput implements Closeable {
  /** The most characters in a line. */
  public static final int MAX_LINE_LENGTH = Cleaning.MAX_LINE_LENGTH;

  private final String name;
  private final Reader reader;
  private final boolean singleBytes;
  private final char[] buffer = new char[8192];
  private int position;
  private int limit;
  private boolean afterCarriageReturn;
  private boolean inLongLine;
  private long lineNumber;
  private long length;

  private TextInput(String name, InputStream in, Charset charset) {
    this.name = name;
    this.reader = new InputStreamReader(in, charset);
    this.singleBytes = charset.equals(Encodings.BYTES);
  }

  /** Opens a file for reading by line. */
  public static TextInput open(Path file) {
    String name = file.toString();
    InputStream in = openBytes(file);
    try {
      return open(name, in);
    } catch (DciException e) {
      close(name, in);
      throw e;
    }
  }

  /** Opens a file that need not be text, with the same refusals if that cannot be done. */
  public static InputStream openBytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new DciException(Reason.MALFORMED, file + " is a directory, not a file.");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Opens a stream, which messages call {@code name}, for reading by line. */
  public static TextInput open(String name, InputStream in) {
    try {
      // Waits for no more than the encoding needs, so that a pipe is answered line by line.
      byte[] head = new byte[Content.PROBE];
      int count = 0;
      while (count < 2) {
        int read = in.read(head, count, Content.PROBE - count);
        if (read < 0) {
          break;
        }
        count += read;
      }
      byte[] start = Arrays.copyOf(head, count);
      Content content = Content.ofStart(start);
      if (content != Content.TEXT) {
        throw content.refusal(name);
      }
      InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), in);
      return new TextInput(name, whole, Encodings.detect(start));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** The clean text of a file. Each line ends in LF, and keeps its number. */
  public static String read(Path file) {
    try (TextInput input = open(file)) {
      return input.readAll();
    }
  }

  /**
   * The clean text of a stream, which messages call {@code name}. It is read to its end and closed.
   */
  public static String read(String name, InputStream in) {
    return open(name, in).readAll();
  }

  /**
   * The next clean line without its ending, or null at the end of the input.
   *
   * @throws DciException for a line that is longer than the limit. The next call goes on after it
   */
  public @Nullable String readLine() {
    StringBuilder line = new StringBuilder();
    while (position < limit || fill()) {
      if (afterCarriageReturn) {
        afterCarriageReturn = false;
        if (buffer[position] == '\n') {
          position++;
          continue;
        }
      }
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      if (!inLongLine) {
        line.append(buffer, start, position - start);
      }
      if (line.length() > MAX_LINE_LENGTH) {
        inLongLine = true;
        Cleaning.checkLineLength(name, ++lineNumber, line.length());
      }
      if (position < limit) {
        afterCarriageReturn = buffer[position++] == '\r';
        if (!inLongLine) {
          return finish(line);
        }
        inLongLine = false;
      }
    }
    return line.isEmpty() ? null : finish(line);
  }

  /**
   * Gives each of the remaining clean lines to {@code lines}. For one that is longer than the
   * limit, {@code tooLong} gets the refusal, and reading goes on.
   */
  public void forEachLine(Consumer<String> lines, Consumer<DciException> tooLong) {
    while (true) {
      long before = lineNumber;
      String line;
      try {
        line = readLine();
      } catch (DciException e) {
        if (lineNumber == before) {
          throw e;
        }
        tooLong.accept(e);
        continue;
      }
      if (line == null) {
        return;
      }
      lines.accept(line);
    }
  }

  /** The number of the line that was read last, counted from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  /** Closes the underlying stream. */
  @Override
  public void close() {
    close(name, reader);
  }

  private static void close(String name, Closeable input) {
    try {
      input.close();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private String readAll() {
    // Joining chunks needs twice the text at most; one growing buffer would need three times.
    List<String> chunks = new ArrayList<>();
    StringBuilder chunk = new StringBuilder();
    for (String line = readLine(); line != null; line = readLine()) {
      Cleaning.checkLength(name, length);
      chunk.append(line).append('\n');
      if (chunk.length() >= 1 << 16) {
        chunks.add(chunk.toString());
        chunk = new StringBuilder();
      }
    }
    chunks.add(chunk.toString());
    return String.join("", chunks);
  }

  private String finish(StringBuilder line) {
    lineNumber++;
    length += line.length() + 1L;
    return Cleaning.clean(singleBytes ? Encodings.decode(line.toString()) : line.toString());
  }

  private boolean fill() {
    try {
      position = 0;
      limit = Math.max(reader.read(buffer), 0);
      return limit > 0;
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  static DciException unreadable(String name, IOException e) {
    return new DciException(Reason.MALFORMED, "Cannot read " + name + ": " + cause(e) + ".");
  }

  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return e instanceof EOFException ? "it is cut off" : String.valueOf(e.getMessage());
  }
}
