package dev.dcigen.cli.coding;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.coding.Decoder;
import dev.dcigen.inspect.soft.MatrixOrder;
import dev.dcigen.inspect.soft.RawType;
import dev.dcigen.inspect.soft.SoftBitReader;
import dev.dcigen.inspect.soft.SoftBits;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say where a decoder's input is, and how it is written. */
public final class SoftBitOptions {
  private static final Pattern VALUES = Pattern.compile("([-+0-9.eE,;xy\\[\\]\\s]|(?i:inf|nan))++");
  private static final Pattern NOT_FINITE = Pattern.compile("[-+]?Infinity|NaN");

  @Parameters(
      paramLabel = "FILE",
      description =
          "Soft bits as text or .npy, where positive means 0; or a string of hard bits. Without it,"
              + " or with -, standard input. Or the values themselves: '[-1.5 2]'.")
  List<String> arguments = new ArrayList<>();

  @Option(names = "--llrs", paramLabel = "FILE", description = "The same as an option.")
  @Nullable String llrs;

  @Option(
      names = "--coded",
      paramLabel = "BITS|FILE",
      description = "Hard bits, as a string or as numbers that are 0 or 1.")
  @Nullable String coded;

  @Option(
      names = {"--raw", "--dtype"},
      paramLabel = "TYPE",
      description = "The file has only little-endian values: float32, float64, int8 or int16.")
  @Nullable String raw;

  @Option(
      names = "--matrix",
      paramLabel = "rows|columns",
      description = "The order in which a matrix holds the block.")
  @Nullable String matrix;

  @Option(names = "--invert", description = "A positive value means 1.")
  boolean invert;

  @Option(
      names = {"--list-size", "--list"},
      paramLabel = "N",
      description = "The paths that the polar decoder follows: 1 to 32, and 8 by default.")
  @Nullable Integer listSize;

  /** The inputs that the command line names. */
  public List<String> inputs() {
    String positional = arguments.isEmpty() ? null : String.join(" ", arguments);
    List<String> inputs = Stream.of(positional, llrs, coded).filter(Objects::nonNull).toList();
    if (inputs.size() > 1 || (arguments.size() > 1 && !areValues(inputs.get(0)))) {
      throw new UsageException("give the bits of one block; --batch takes several");
    }
    return inputs;
  }

  public int listSize(Line line) {
    return Objects.requireNonNullElse(line.count("listSize", listSize), Decoder.DEFAULT_LIST_SIZE);
  }

  public boolean isInverted() {
    return invert;
  }

  /** The bits of a line or of the command line, which must be as many as is stated, if it is. */
  public SoftBits read(Terminal terminal, Line line, @Nullable Integer codedBits) {
    SoftBits bits = line.equals(Line.NONE) ? ofArgument(terminal) : ofLine(line);
    if (codedBits != null && codedBits != bits.length()) {
      throw new DciException(
          Reason.WRONG_LENGTH, codedBits + " coded bits are stated, but the input has " + bits);
    }
    return invert ? bits.inverted() : bits;
  }

  private SoftBits ofArgument(Terminal terminal) {
    String input = inputs().stream().findFirst().orElse("-");
    SoftBitReader reader = reader();
    try {
      SoftBits bits =
          areValues(input)
              ? reader.read(
                  "the argument", new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)))
              : reader.read(Terminal.nameOf(input), terminal.openBytes(input));
      return coded == null ? bits : bits.asHardBits();
    } catch (DciException e) {
      throw withOption(e);
    }
  }

  private static boolean areValues(String input) {
    return !input.equals("-") && VALUES.matcher(input).matches() && !new File(input).exists();
  }

  private SoftBitReader reader() {
    SoftBitReader reader = SoftBits.reader();
    try {
      reader = raw == null ? reader : reader.raw(RawType.named(raw));
    } catch (DciException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    return matrix == null ? reader : reader.matrix(order(matrix));
  }

  private static MatrixOrder order(String name) {
    return switch (name) {
      case "rows" -> MatrixOrder.ROWS;
      case "columns" -> MatrixOrder.COLUMNS;
      default ->
          throw new UsageException(
              "--matrix is " + Sentences.quote(name) + ", but must be rows or columns");
    };
  }

  private static DciException withOption(DciException refusal) {
    String option =
        switch (refusal.subject().orElse("")) {
          case SoftBitReader.RAW -> "--raw float32, float64, int8 or int16";
          case SoftBitReader.MATRIX -> "--matrix rows or --matrix columns";
          default -> null;
        };
    return option == null
        ? refusal
        : new DciException(refusal.reason(), refusal.getMessage() + ": " + option);
  }

  private SoftBits ofLine(Line line) {
    Object values = line.value("llrs");
    if (values instanceof List<?> list) {
      double[] numbers = new double[list.size()];
      Arrays.setAll(numbers, i -> number(list.get(i), i + 1));
      return SoftBits.of(numbers);
    }
    if (values != null) {
      throw new DciException(Reason.MALFORMED, "llrs must be a JSON list of numbers, in [ ]");
    }
    String bits = line.text("coded", null);
    if (bits == null) {
      throw new DciException(Reason.MISSING_KEY, "the line needs \"llrs\" or \"coded\"");
    }
    return SoftBits.ofBits(bits);
  }

  private static double number(@Nullable Object value, int position) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value instanceof String word && NOT_FINITE.matcher(word).matches()) {
      return Double.parseDouble(word);
    }
    throw new DciException(
        Reason.MALFORMED,
        "value "
            + position
            + " of llrs is "
            + Sentences.quote(String.valueOf(value))
            + ", but must be a number");
  }
}
