package dev.traitscope.engine.source;

/** Thrown when a question has no answer because of a fault in it, or in the program. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic reason;

  public Refusal(Diagnostic reason) {
    super(reason.message());
    this.reason = reason;
  }

  public Diagnostic reason() {
    return reason;
  }
}
