package dev.traitscope.engine.source;

import org.jspecify.annotations.Nullable;

/** Thrown on meeting something that is not modelled, or on passing a limit. */
public final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final transient @Nullable Span span;

  public Unsupported(String reason, @Nullable Span span) {
    super(reason);
    this.reason = reason;
    this.span = span;
  }

  /** For a thrower that knows no place; whoever catches it supplies one. */
  public Unsupported(String reason) {
    this(reason, null);
  }

  public String reason() {
    return reason;
  }

  public Diagnostic toDiagnostic(Span fallback) {
    boolean ownPlace =
        span != null && (!span.inUserCode().file().isStd() || fallback.file().isStd());
    return Diagnostic.unsupported(reason, span != null && ownPlace ? span : fallback);
  }
}
