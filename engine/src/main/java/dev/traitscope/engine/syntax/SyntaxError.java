package dev.traitscope.engine.syntax;

import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Span;

/** Abandons the block or item being parsed. Whoever catches it reports the diagnostic. */
final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  SyntaxError(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  SyntaxError(String message, Span span) {
    this(Diagnostic.error(null, message, span));
  }

  Diagnostic diagnostic() {
    return diagnostic;
  }
}
