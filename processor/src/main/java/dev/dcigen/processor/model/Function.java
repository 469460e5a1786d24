package dev.dcigen.processor.model;

import dev.dcigen.runtime.internal.Functions;
import java.util.List;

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
  ANY("any", "(list of boolean)"),
  ALL("all", "(list of boolean)"),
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

  /** The type of the result. */
  public Type result() {
    return this == CONTAINS || this == ANY || this == ALL ? Type.Simple.BOOLEAN : Type.Simple.INT;
  }

  /** Whether the function takes arguments of these types. */
  public boolean takes(List<Type> types) {
    boolean integers = types.stream().allMatch(Type.Simple.INT::equals);
    return switch (this) {
      case CEIL_LOG2 -> integers && types.size() == 1;
      case CEIL_DIV, BINOMIAL -> integers && types.size() == 2;
      case MIN, MAX -> integers && types.size() >= 2;
      case SMALLEST, LARGEST, SUM -> types.equals(List.of(new Type.ListOf(Type.Simple.INT)));
      case ANY, ALL -> types.equals(List.of(new Type.ListOf(Type.Simple.BOOLEAN)));
      case SIZE -> types.size() == 1 && types.get(0) instanceof Type.ListOf;
      case CONTAINS, INDEX_OF ->
          types.size() == 2
              && !(types.get(1) instanceof Type.Group)
              && types.get(0).equals(new Type.ListOf(types.get(1)));
    };
  }

  /**
   * The result at build time, from the runtime's own functions.
   *
   * @throws ArithmeticException where there is none
   */
  public Object apply(List<?> arguments) {
    List<?> values = arguments.get(0) instanceof List<?> list ? list : arguments;
    return switch (this) {
      case CEIL_LOG2 -> Functions.ceilLog2(number(values, 0));
      case CEIL_DIV -> Functions.ceilDiv(number(values, 0), number(values, 1));
      case BINOMIAL -> Functions.binomial(number(values, 0), number(values, 1));
      case MIN, SMALLEST -> Functions.smallest(numbers(values));
      case MAX, LARGEST -> Functions.largest(numbers(values));
      case SUM -> Functions.sum(numbers(values));
      case ANY -> Functions.any(values);
      case ALL -> Functions.all(values);
      case SIZE -> values.size();
      case CONTAINS -> values.contains(arguments.get(1));
      case INDEX_OF -> {
        try {
          yield Functions.indexOf(values, arguments.get(1));
        } catch (IllegalArgumentException e) {
          throw new ArithmeticException(e.getMessage());
        }
      }
    };
  }

  private static int number(List<?> values, int index) {
    return (Integer) values.get(index);
  }

  private static List<Integer> numbers(List<?> values) {
    return values.stream().map(Integer.class::cast).toList();
  }
}
