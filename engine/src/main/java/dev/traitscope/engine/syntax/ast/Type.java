package dev.traitscope.engine.syntax.ast;

import dev.traitscope.engine.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as written. Parentheses leave no node. */
public sealed interface Type {
  Span span();

  /** A path. Before edition 2021 it may turn out to name a trait. */
  record Named(Path path) implements Type {
    @Override
    public Span span() {
      return path.span();
    }
  }

  /** {@code &'a mut T}. */
  record Ref(@Nullable Ident lifetime, Mutability mutability, Type target, Span span)
      implements Type {}

  /** {@code *const T} or {@code *mut T}. */
  record RawPtr(Mutability mutability, Type target, Span span) implements Type {}

  /** {@code (A, B)}, and the unit type. */
  record Tuple(List<Type> elements, Span span) implements Type {}

  /** {@code [T]}. */
  record Slice(Type element, Span span) implements Type {}

  /** {@code [T; N]}. */
  record Array(Type element, Expr length, Span span) implements Type {}

  /** {@code for<'a> unsafe extern "C" fn(A) -> B}. The ABI is null without {@code extern}. */
  record FnPtr(
      List<GenericParam> binder,
      boolean unsafe,
      @Nullable String abi,
      List<Type> inputs,
      boolean variadic,
      @Nullable Type output,
      Span span)
      implements Type {}

  /** {@code dyn A + B}; {@code bare} when the keyword is left out. */
  record Dyn(List<Bound> bounds, boolean bare, Span span) implements Type {}

  /** {@code impl A + B}. */
  record Impl(List<Bound> bounds, Span span) implements Type {}

  /** {@code !}. */
  record Never(Span span) implements Type {}

  /** {@code _}. */
  record Infer(Span span) implements Type {}

  /** A macro in type position. */
  record Macro(MacroCall call) implements Type {
    @Override
    public Span span() {
      return call.span();
    }
  }

  /** Stands for text whose error has been reported. */
  record Invalid(Span span) implements Type {}
}
