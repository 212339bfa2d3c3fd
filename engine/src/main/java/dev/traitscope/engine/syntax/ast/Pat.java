package dev.traitscope.engine.syntax.ast;

import dev.traitscope.engine.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern as written. Parentheses leave no node. */
public sealed interface Pat {
  Span span();

  /** {@code _}. */
  record Wild(Span span) implements Pat {}

  /** {@code ..} in a tuple or slice. */
  record Rest(Span span) implements Pat {}

  /**
   * {@code ref mut name @ sub}. A bare name may turn out to be a constant or a unit variant. With
   * {@code byRef} the mutability is the reference's, otherwise the variable's.
   */
  record Binding(boolean byRef, Mutability mutability, Ident name, @Nullable Pat sub, Span span)
      implements Pat {}

  /** A literal, a negated literal, or a macro's expression fragment. */
  record Lit(Expr value) implements Pat {
    @Override
    public Span span() {
      return value.span();
    }
  }

  /** A range, whose ends are literals, negated literals or paths. */
  record Range(@Nullable Expr low, @Nullable Expr high, boolean inclusive, Span span)
      implements Pat {}

  /** A path that is more than a bare name, or {@code Self}. */
  record Named(Path path) implements Pat {
    @Override
    public Span span() {
      return path.span();
    }
  }

  /** {@code Path(a, b)}. */
  record TupleStruct(Path path, List<Pat> elements, Span span) implements Pat {}

  /** {@code Path { a, b: c, .. }}. */
  record Struct(Path path, List<Field> fields, boolean hasRest, Span span) implements Pat {}

  /** One field of a struct pattern. Its name may be a number. */
  record Field(List<Attribute> attributes, Ident name, Pat pattern, boolean shorthand, Span span) {}

  /** {@code (a, b)}. */
  record Tuple(List<Pat> elements, Span span) implements Pat {}

  /** {@code [a, rest @ .., b]}. */
  record Slice(List<Pat> elements, Span span) implements Pat {}

  /** {@code &mut p}. */
  record Ref(Mutability mutability, Pat target, Span span) implements Pat {}

  /** {@code a | b}. */
  record Or(List<Pat> alternatives, Span span) implements Pat {}

  /** A macro in pattern position. */
  record Macro(MacroCall call) implements Pat {
    @Override
    public Span span() {
      return call.span();
    }
  }

  /** Stands for text whose error has been reported. */
  record Invalid(Span span) implements Pat {}
}
