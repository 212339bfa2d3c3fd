package dev.traitscope.engine.syntax.ast;

import dev.traitscope.engine.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments of a path segment. */
public sealed interface GenericArgs {
  Span span();

  /** {@code <A, 'a, N, Item = B>}. */
  record Angled(List<Arg> args, Span span) implements GenericArgs {}

  /** {@code (A, B) -> C}. */
  record Parenthesized(List<Type> inputs, @Nullable Type output, Span span)
      implements GenericArgs {}

  /** One argument between angle brackets. */
  sealed interface Arg {
    Span span();
  }

  /** {@code 'a}. */
  record LifetimeArg(Ident lifetime) implements Arg {
    @Override
    public Span span() {
      return lifetime.span();
    }
  }

  /** A type, or a bare name that turns out to be a constant. */
  record TypeArg(Type type) implements Arg {
    @Override
    public Span span() {
      return type.span();
    }
  }

  /** A literal or a block. */
  record ConstArg(Expr value) implements Arg {
    @Override
    public Span span() {
      return value.span();
    }
  }

  /** {@code Item<'a> = Type}. */
  record Binding(Path.Segment name, Type type, Span span) implements Arg {}

  /** {@code Item: Bounds}. */
  record Constraint(Path.Segment name, List<Bound> bounds, Span span) implements Arg {}
}
