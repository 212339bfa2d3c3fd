package dev.traitscope.engine.syntax.ast;

import dev.traitscope.engine.source.Span;

/** Who may name an item or field. */
public sealed interface Visibility {
  Visibility INHERITED = new Inherited();

  /** Nothing was written. */
  record Inherited() implements Visibility {}

  /** {@code pub}. */
  record Public(Span span) implements Visibility {}

  /** {@code pub(crate)}, {@code pub(super)}, {@code pub(self)} or {@code pub(in path)}. */
  record Restricted(Path path, Span span) implements Visibility {}
}
