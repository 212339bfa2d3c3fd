package dev.traitscope.engine.view;

import dev.traitscope.engine.source.Span;

/** A position in a file, named and counted as in {@link Location}. */
public record Caret(String file, int offset) {
  /** Whether it touches the place that is shown for a span. */
  public boolean touches(Span span) {
    Span shown = span.inUserCode();
    return shown.start() <= offset && offset <= shown.end() && shown.file().name().equals(file);
  }
}
