package dev.dcigen.inspect.soft;

import dev.dcigen.inspect.internal.Words;
import dev.dcigen.inspect.internal.numbers.Faults;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The log-likelihood ratios of one block. A positive one means 0, a negative one 1, and zero that
 * nothing is known. There is at least one, and none is NaN. Soft bits are immutable.
 */
public final class SoftBits {
  private static final String LIST = "the soft bits";
  private static final String HARD = "hard bits";

  /** Values that are mostly beyond this power of two are brought near 1, to fit a float. */
  private static final int MAX_EXPONENT = 100;

  /** Shared with the decoders of this package, which do not change it. */
  final float[] llrs;

  private final String form;
  private final List<String> warnings;

  private SoftBits(float[] llrs, String form, List<String> warnings) {
    this.llrs = llrs;
    this.form = form;
    this.warnings = List.copyOf(warnings);
  }

  /** Copies LLRs. */
  public static SoftBits of(float... llrs) {
    return of(IntStream.range(0, llrs.length).mapToDouble(i -> llrs[i]).toArray());
  }

  /** Copies LLRs of 8 bits. */
  public static SoftBits of(byte[] llrs) {
    return of(IntStream.range(0, llrs.length).mapToDouble(i -> llrs[i]).toArray());
  }

  /** Rounds LLRs to floats. None loses its sign or becomes infinite. */
  public static SoftBits of(double[] llrs) {
    return of(LIST, llrs, "numbers", List.of());
  }

  static SoftBits of(String name, double[] values, String form, List<String> warnings) {
    if (values.length == 0) {
      throw Faults.empty(name);
    }
    int exponent = meanExponent(values);
    int shift = Math.abs(exponent) > MAX_EXPONENT ? -exponent : 0;
    float[] llrs = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        throw Faults.notANumber(name, i + 1);
      }
      llrs[i] = isOrdinary(values[i]) ? narrow(Math.scalb(values[i], shift)) : (float) values[i];
    }
    return new SoftBits(llrs, form, warnings);
  }

  private static int meanExponent(double[] values) {
    return (int)
        Arrays.stream(values)
            .filter(SoftBits::isOrdinary)
            .mapToInt(Math::getExponent)
            .average()
            .orElse(0);
  }

  private static boolean isOrdinary(double value) {
    return value != 0 && Double.isFinite(value);
  }

  private static float narrow(double value) {
    double size = Math.min(Math.max(Math.abs(value), Float.MIN_VALUE), Float.MAX_VALUE);
    return (float) Math.copySign(size, value);
  }

  /**
   * Hard bits, which all get the same weight. The placeholders {@code x} and {@code y} of TS
   * 38.212, 5.3.3 get none. Spaces are left out.
   */
  public static SoftBits ofBits(CharSequence bits) {
    String plain = bits.toString().replaceAll("\\s", "");
    double[] values = new double[plain.length()];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          switch (plain.charAt(i)) {
            case '0' -> 1;
            case '1' -> -1;
            case 'x', 'y' -> 0;
            default ->
                throw new DciException(
                    Reason.MALFORMED,
                    "coded bit "
                        + (i + 1)
                        + " is "
                        + Words.quote(plain.charAt(i))
                        + ", not 0 or 1");
          };
    }
    return of("the coded bits", values, HARD, List.of());
  }

  /** Reads a text, as {@link #read} does. */
  public static SoftBits parse(String text) {
    return read(LIST, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Reads text or {@code .npy}, as {@link SoftBitReader#read} does. */
  public static SoftBits read(String name, InputStream in) {
    return reader().read(name, in);
  }

  /** A reader that can be told of a raw type or a matrix's order. */
  public static SoftBitReader reader() {
    return SoftBitReader.DEFAULT;
  }

  /** The number of coded bits. */
  public int length() {
    return llrs.length;
  }

  /** A copy of the values. */
  public float[] toArray() {
    return llrs.clone();
  }

  /** With the opposite signs, for values in which a positive one means 1. */
  public SoftBits inverted() {
    float[] inverted = new float[llrs.length];
    for (int i = 0; i < llrs.length; i++) {
      inverted[i] = -llrs[i];
    }
    return new SoftBits(inverted, areHard() ? form : form + ", inverted", warnings);
  }

  /**
   * Takes values of 0 and 1 for the bits themselves.
   *
   * @throws DciException if there is any other value
   */
  public SoftBits asHardBits() {
    if (areHard()) {
      return this;
    }
    float[] hard = new float[llrs.length];
    for (int i = 0; i < llrs.length; i++) {
      if (llrs[i] != 0 && llrs[i] != 1) {
        throw new DciException(
            Reason.MALFORMED, "value " + (i + 1) + " is " + llrs[i] + ", but a hard bit is 0 or 1");
      }
      hard[i] = 1 - 2 * llrs[i];
    }
    return new SoftBits(hard, HARD, warnings);
  }

  /** Why the values may not be those that were meant. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (!areHard() && count(0) > 0 && count(1) > 0 && count(0) + count(1) == length()) {
      all.add("every value is 0 or 1, like hard bits, but they are read as LLRs, where 1 means 0");
    }
    return all;
  }

  SoftBits first(int count) {
    return new SoftBits(Arrays.copyOf(llrs, count), form, warnings);
  }

  boolean areHard() {
    return form.equals(HARD);
  }

  /** Says so if there is nothing to decode. */
  Optional<String> silence() {
    return count(0) == length()
        ? Optional.of("every soft bit is 0, so nothing is known of the payload")
        : Optional.empty();
  }

  /** Refuses hard bits that have an x or y where the code has none. */
  void checkPlaceholders(IntPredicate isPlaceholder, String code) {
    for (int i = 0; areHard() && i < llrs.length; i++) {
      if (llrs[i] == 0 && !isPlaceholder.test(i)) {
        throw new DciException(
            Reason.MISMATCH,
            "coded bit " + (i + 1) + " is x or y, but " + code + " has no placeholder there");
      }
    }
  }

  private int count(float value) {
    int count = 0;
    for (float llr : llrs) {
      count += llr == value ? 1 : 0;
    }
    return count;
  }

  /** The number of values and their form, such as {@code 432 values (raw int8)}. */
  @Override
  public String toString() {
    return Words.count(llrs.length, "value") + " (" + form + ")";
  }
}
