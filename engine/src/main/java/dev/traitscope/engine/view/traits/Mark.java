package dev.traitscope.engine.view.traits;

/** How a line of an explanation turned out. */
public enum Mark {
  YES("✓"),
  NO("✗"),
  MAYBE("?"),
  NONE("·");

  private final String symbol;

  Mark(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  static Mark of(boolean holds) {
    return holds ? YES : NO;
  }
}
