package dev.traitscope.engine.syntax.ast;

import dev.traitscope.engine.source.Span;

/** A name, without any {@code r#}. A lifetime's or label's name includes its quote. */
public record Ident(String name, Span span) {
  @Override
  public String toString() {
    return name;
  }
}
