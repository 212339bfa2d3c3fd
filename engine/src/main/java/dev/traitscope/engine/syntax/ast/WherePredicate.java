package dev.traitscope.engine.syntax.ast;

import dev.traitscope.engine.source.Span;
import java.util.List;

/** One entry of a where clause. */
public sealed interface WherePredicate {
  Span span();

  /** {@code for<'a> Type: Bounds}. */
  record Bounded(List<GenericParam> binder, Type type, List<Bound> bounds, Span span)
      implements WherePredicate {}

  /** {@code 'a: 'b + 'c}. */
  record Outlives(Ident lifetime, List<Ident> bounds, Span span) implements WherePredicate {}
}
