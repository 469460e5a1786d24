package dev.dcigen.processor.syntax;

/** The binary operators, with Java's meaning and precedence. Longer symbols come first. */
public enum Operator {
  OR("||", 1),
  AND("&&", 2),
  EQUAL("==", 4),
  NOT_EQUAL("!=", 4),
  SHIFT_LEFT("<<", 6),
  SHIFT_RIGHT(">>", 6),
  AT_MOST("<=", 5),
  AT_LEAST(">=", 5),
  LESS("<", 5),
  GREATER(">", 5),
  BIT_AND("&", 3),
  PLUS("+", 7),
  MINUS("-", 7),
  TIMES("*", 8),
  DIVIDE("/", 8),
  REMAINDER("%", 8);

  private final String symbol;
  private final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  /** How the operator is written. */
  public String symbol() {
    return symbol;
  }

  /** Higher binds tighter. */
  public int precedence() {
    return precedence;
  }

  /** Applies an operator that takes two integers, giving an Integer or a Boolean. */
  public Object apply(int left, int right) {
    return switch (this) {
      case PLUS -> left + right;
      case MINUS -> left - right;
      case TIMES -> left * right;
      case DIVIDE -> left / right;
      case REMAINDER -> left % right;
      case SHIFT_LEFT -> left << right;
      case SHIFT_RIGHT -> left >> right;
      case BIT_AND -> left & right;
      case EQUAL -> left == right;
      case NOT_EQUAL -> left != right;
      case LESS -> left < right;
      case AT_MOST -> left <= right;
      case GREATER -> left > right;
      case AT_LEAST -> left >= right;
      case AND, OR -> throw new IllegalStateException(symbol + " takes booleans");
    };
  }
}
