package dev.dcigen.processor.model;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** The built-in functions. A name may stand for several, told apart by their arguments. */
public enum Function {
  CEIL_LOG2("ceilLog2", "(int)"),
  CEIL_DIV("ceilDiv", "(int, int)"),
  BINOMIAL("binomial", "(int, int)"),
  MIN("min", "(int, int, ...)"),
  MAX("max", "(int, int, ...)"),
  SMALLEST("min", "(list of int)"),
  LARGEST("max", "(list of int)"),
  SUM("sum", "(list of int)"),
  SIZE("size", "(list)"),
  CONTAINS("contains", "(list, entry)"),
  INDEX_OF("indexOf", "(list, entry)");

  private final String spelling;
  private final String parameters;

  Function(String spelling, String parameters) {
    this.spelling = spelling;
    this.parameters = parameters;
  }

  /** The name in expressions. */
  public String spelling() {
    return spelling;
  }

  /** The parameters, for errors. */
  public String parameters() {
    return parameters;
  }

  /** Whether the function takes arguments of these types. */
  public boolean takes(List<Type> types) {
    boolean integers = types.stream().allMatch(Type.Simple.INT::equals);
    return switch (this) {
      case CEIL_LOG2 -> integers && types.size() == 1;
      case CEIL_DIV, BINOMIAL -> integers && types.size() == 2;
      case MIN, MAX -> integers && types.size() >= 2;
      case SMALLEST, LARGEST, SUM -> types.equals(List.of(new Type.ListOf(Type.Simple.INT)));
      case SIZE -> types.size() == 1 && types.get(0) instanceof Type.ListOf;
      case CONTAINS, INDEX_OF ->
          types.size() == 2
              && !(types.get(1) instanceof Type.Group)
              && types.get(0).equals(new Type.ListOf(types.get(1)));
    };
  }

  /**
   * The result at build time, which must be what the generated code gives at run time.
   *
   * @throws ArithmeticException where there is none
   */
  public Object apply(List<?> arguments) {
    List<?> values = arguments.get(0) instanceof List<?> list ? list : arguments;
    return switch (this) {
      case CEIL_LOG2 -> BigInteger.valueOf(Math.max(1, number(values, 0)) - 1L).bitLength();
      case CEIL_DIV -> -Math.floorDiv(-number(values, 0), number(values, 1));
      case BINOMIAL -> binomial(number(values, 0), number(values, 1));
      case MIN, SMALLEST -> numbers(values).min().orElse(0);
      case MAX, LARGEST -> numbers(values).max().orElse(0);
      case SUM -> numbers(values).sum();
      case SIZE -> values.size();
      case CONTAINS -> values.contains(arguments.get(1));
      case INDEX_OF -> {
        if (!values.contains(arguments.get(1))) {
          throw new ArithmeticException(arguments.get(1) + " is not among " + values);
        }
        yield values.indexOf(arguments.get(1));
      }
    };
  }

  private static int number(List<?> values, int index) {
    return (Integer) values.get(index);
  }

  private static IntStream numbers(List<?> values) {
    return values.stream().mapToInt(Integer.class::cast);
  }

  private static int binomial(int n, int k) {
    if (k < 0 || k > n) {
      return 0;
    }
    long ways = 1;
    for (int i = 1; i <= Math.min(k, n - k); i++) {
      ways = Math.toIntExact(ways * (n - i + 1) / i);
    }
    return (int) ways;
  }
}
