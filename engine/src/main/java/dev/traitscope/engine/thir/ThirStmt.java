package dev.traitscope.engine.thir;

import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.types.Ty;
import org.jspecify.annotations.Nullable;

/** A statement of a block. Items are not statements here. */
public sealed interface ThirStmt {
  Span span();

  /** {@code annotation} is the written type with its lifetimes, and its holes filled. */
  record Let(
      ThirPat pat,
      @Nullable Ty annotation,
      @Nullable ThirExpr init,
      @Nullable ThirExpr orElse,
      Span span)
      implements ThirStmt {}

  /** An expression whose value is dropped. */
  record Expr(ThirExpr expr, Span span) implements ThirStmt {}
}
