package dev.traitscope.engine.syntax.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declared generic parameter. */
public sealed interface GenericParam {
  List<Attribute> attributes();

  Ident name();

  /** {@code 'a: 'b + 'c}. */
  record LifetimeParam(List<Attribute> attributes, Ident name, List<Ident> bounds)
      implements GenericParam {}

  /** {@code T: Bounds = Default}. */
  record TypeParam(
      List<Attribute> attributes, Ident name, List<Bound> bounds, @Nullable Type defaultType)
      implements GenericParam {}

  /** {@code const N: usize = 1}. */
  record ConstParam(List<Attribute> attributes, Ident name, Type type, @Nullable Expr defaultValue)
      implements GenericParam {}
}
