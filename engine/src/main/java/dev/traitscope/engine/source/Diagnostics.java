package dev.traitscope.engine.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The diagnostics of one crate. Saying the same thing twice at one place counts once. */
public final class Diagnostics {
  private record Key(SourceFile file, int start, String message) {}

  private final Map<Key, Diagnostic> reported = new LinkedHashMap<>();
  private int blockingReports;

  public void report(Diagnostic diagnostic) {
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
