package dev.traitscope.engine.types;

import dev.traitscope.engine.source.Span;

/** A predicate, and where it was written. */
public record Clause(Predicate predicate, Span span) {
  public Clause subst(Args args) {
    return new Clause(predicate.subst(args), span);
  }
}
