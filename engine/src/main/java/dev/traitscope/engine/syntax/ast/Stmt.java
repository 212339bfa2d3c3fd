package dev.traitscope.engine.syntax.ast;

import dev.traitscope.engine.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. A lone semicolon leaves no node. */
public sealed interface Stmt {
  Span span();

  /** {@code let pattern: Type = init else { ... };}. */
  record Let(
      List<Attribute> attributes,
      Pat pattern,
      @Nullable Type type,
      @Nullable Expr init,
      @Nullable Block orElse,
      Span span)
      implements Stmt {}

  /** An item inside a block. Never a macro call: that is a {@link Macro}. */
  record Declaration(Item item) implements Stmt {
    @Override
    public Span span() {
      return item.span();
    }
  }

  /** An expression. Without a semicolon it is the last statement, or ends in a block. */
  record Expression(List<Attribute> attributes, Expr expr, boolean semicolon, Span span)
      implements Stmt {}

  /** A macro call that is a whole statement, or the whole tail of a block. */
  record Macro(List<Attribute> attributes, MacroCall call, boolean semicolon, Span span)
      implements Stmt {}
}
