package dev.traitscope.engine.syntax.ast;

import java.util.List;

/** An item's parameters and its where clause. */
public record Generics(List<GenericParam> params, List<WherePredicate> predicates) {
  public static final Generics NONE = new Generics(List.of(), List.of());
}
