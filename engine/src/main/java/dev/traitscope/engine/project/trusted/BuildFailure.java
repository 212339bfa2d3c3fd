package dev.traitscope.engine.project.trusted;

/** A trusted project cannot be built at all, so it is read as one that is not trusted. */
public final class BuildFailure extends Exception {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final boolean needsFetch;

  BuildFailure(String reason, boolean needsFetch) {
    super(reason);
    this.reason = reason;
    this.needsFetch = needsFetch;
  }

  /** One line. */
  public String reason() {
    return reason;
  }

  /** Whether Cargo could go on if it were allowed to download. */
  public boolean needsFetch() {
    return needsFetch;
  }
}
