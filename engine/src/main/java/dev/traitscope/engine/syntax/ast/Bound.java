package dev.traitscope.engine.syntax.ast;

import dev.traitscope.engine.source.Span;
import java.util.List;

/** One of the bounds that {@code +} joins. */
public sealed interface Bound {
  Span span();

  /** {@code for<'a> Trait}; {@code maybe} is the {@code ?} of {@code ?Sized}. */
  record Trait(List<GenericParam> binder, boolean maybe, Path path, Span span) implements Bound {}

  /** {@code 'a}. */
  record Outlives(Ident lifetime) implements Bound {
    @Override
    public Span span() {
      return lifetime.span();
    }
  }

  /** {@code use<'a, T>}. */
  record Use(List<Ident> captured, Span span) implements Bound {}
}
