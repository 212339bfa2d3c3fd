package dev.traitscope.engine.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The diagnostics of one crate. Saying the same thing twice at one place counts once. */
public final class Diagnostics {
  private record Key(SourceFile file, int start, String message) {}

  private final Map<Key, Diagnostic> reported = new LinkedHashMap<>();
  private final @Nullable Diagnostics whole;
  private int blockingReports;
  private boolean syntaxErrors;

  public Diagnostics() {
    this(null);
  }

  private Diagnostics(@Nullable Diagnostics whole) {
    this.whole = whole;
  }

  /** A way in for the parser: what is reported there counts here, as a syntax error. */
  public Diagnostics forSyntax() {
    return new Diagnostics(this);
  }

  /** Whether some text did not parse, so that what later passes say may be untrue. */
  public boolean hasSyntaxErrors() {
    return syntaxErrors;
  }

  public void report(Diagnostic diagnostic) {
    if (whole != null) {
      whole.report(diagnostic.withDetail(Diagnostic.Syntax.FAULT));
      whole.syntaxErrors |= diagnostic.blocks();
    }
    Span span = diagnostic.span().inUserCode();
    reported.putIfAbsent(new Key(span.file(), span.start(), diagnostic.message()), diagnostic);
    if (diagnostic.blocks()) {
      blockingReports++;
    }
  }

  public void error(@Nullable String code, String message, Span span) {
    report(Diagnostic.error(code, message, span));
  }

  public void unsupported(String message, Span span) {
    report(Diagnostic.unsupported(message, span));
  }

  /** Grows with each blocking report, repeats too, so a pass can tell whether it made any. */
  public int blockingReports() {
    return blockingReports;
  }

  public List<Diagnostic> all() {
    return List.copyOf(reported.values());
  }
}
