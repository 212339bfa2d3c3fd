package dev.traitscope.engine.project;

/** A file or manifest cannot be used. The message names it and says why. */
public final class UnreadableInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public UnreadableInput(String reason) {
    super(reason);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
