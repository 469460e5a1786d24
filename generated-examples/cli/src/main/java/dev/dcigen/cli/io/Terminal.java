package dev.dcigen.cli.io;

import dev.dcigen.rrc.TextInput;
import dev.dcigen.runtime.DciException;
import java.io.BufferedWriter;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/** The standard streams of one run, and whether it has refused any input. */
public final class Terminal {
  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private final BooleanSupplier errorsOnScreen;
  private boolean inputTaken;
  private boolean refused;

  /** Streams of which none is a screen. */
  public Terminal(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, () -> false);
  }

  /** {@code errorsOnScreen} says whether a person sees standard error as it is written. */
  public Terminal(
      InputStream in, OutputStream out, OutputStream err, BooleanSupplier errorsOnScreen) {
    this.errorsOnScreen = errorsOnScreen;
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 15);
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8));
  }

  /** What messages call a file that an option names. */
  public static String nameOf(String file) {
    return file.equals("-") ? "standard input" : file;
  }

  /** Opens a file, or standard input for {@code -}, for reading by line. */
  public TextInput open(String file) {
    return file.equals("-")
        ? TextInput.open(nameOf(file), takeInput())
        : TextInput.open(path(file));
  }

  /** The same for a file that need not be text. */
  public InputStream openBytes(String file) {
    return file.equals("-") ? takeInput() : TextInput.openBytes(path(file));
  }

  /** Shows how much of a file has been read, if there is a screen to show it on. */
  public Progress progress(String file) {
    // A pipe has a length of 0.
    long length = file.equals("-") ? 0 : path(file).toFile().length();
    return new Progress(nameOf(file), length, err, errorsOnScreen, System::nanoTime);
  }

  /** The path that an option names. */
  public static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new DciException("cannot read " + file + ": " + e.getReason());
    }
  }

  private InputStream takeInput() {
    if (inputTaken) {
      throw new UsageException(
          "standard input can be read only once; give the other input as a file or an argument");
    }
    inputTaken = true;
    // A program at the other end of both pipes waits for an answer before it sends more.
    return new FilterInputStream(in) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        flush();
        return super.read(bytes, offset, length);
      }
    };
  }

  /** Writes a line of the result. */
  public void println(String line) {
    try {
      out.write(line);
      out.write('\n');
    } catch (IOException e) {
      throw new OutputFailure(e);
    }
  }

  /** Sends what has been written. */
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new OutputFailure(e);
    }
  }

  /** Writes a line on standard error. */
  public void printError(String line) {
    err.print(line + "\n");
    err.flush();
  }

  /** Warns on standard error, for commands whose standard output is a file to keep. */
  public void warn(String warning) {
    printError("dci: warning: " + Sentences.finish(warning));
  }

  /** Says on standard error why input was refused. The run goes on, and ends with status 1. */
  public void refuse(String sentence) {
    refused = true;
    flush();
    printError("dci: " + Sentences.finish(sentence));
  }

  public boolean hasRefused() {
    return refused;
  }

  /** Standard output takes no more. */
  public static final class OutputFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private OutputFailure(IOException cause) {
      super(cause.getMessage(), cause);
    }

    /** Whether the reader has left, as {@code head} does. Java tells that only in words. */
    public boolean isClosedPipe() {
      return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    }
  }
}
