package dev.traitscope.engine.syntax.ast;

/** The infix operators. {@code AND} and {@code OR} are the short-circuit ones. */
public enum BinaryOp {
  ADD("+", 9),
  SUB("-", 9),
  MUL("*", 10),
  DIV("/", 10),
  REM("%", 10),
  AND("&&", 3),
  OR("||", 2),
  BIT_XOR("^", 6),
  BIT_AND("&", 7),
  BIT_OR("|", 5),
  SHL("<<", 8),
  SHR(">>", 8),
  EQ("==", 4),
  NE("!=", 4),
  LT("<", 4),
  LE("<=", 4),
  GT(">", 4),
  GE(">=", 4);

  private final String symbol;
  private final int precedence;

  BinaryOp(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  public String symbol() {
    return symbol;
  }

  /** Higher binds tighter. Assignment (0) and ranges (1) are below all of these. */
  public int precedence() {
    return precedence;
  }

  public boolean isComparison() {
    return precedence == EQ.precedence;
  }

  public boolean isShortCircuit() {
    return this == AND || this == OR;
  }

  public boolean isShift() {
    return this == SHL || this == SHR;
  }
}
