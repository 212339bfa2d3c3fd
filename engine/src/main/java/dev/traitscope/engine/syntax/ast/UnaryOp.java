package dev.traitscope.engine.syntax.ast;

/** The prefix operators, other than borrows. */
public enum UnaryOp {
  NEG("-"),
  NOT("!"),
  DEREF("*");

  private final String symbol;

  UnaryOp(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }
}
