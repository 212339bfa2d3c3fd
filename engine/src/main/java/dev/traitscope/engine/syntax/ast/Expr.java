package dev.traitscope.engine.syntax.ast;

import dev.traitscope.engine.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as written. */
public sealed interface Expr {
  Span span();

  /** A literal. */
  record Lit(Literal value, Span span) implements Expr {}

  /** A variable, constant, function or constructor. */
  record Named(Path path) implements Expr {
    @Override
    public Span span() {
      return path.span();
    }
  }

  /** {@code (e)}. A macro's expression fragment leaves no node. */
  record Paren(Expr inner, Span span) implements Expr {}

  /** An expression with outer attributes, such as a {@code cfg} on an array element. */
  record Attributed(List<Attribute> attributes, Expr inner, Span span) implements Expr {}

  /** {@code (a, b)}, and the unit value. */
  record Tuple(List<Expr> elements, Span span) implements Expr {}

  /** {@code [a, b]}. */
  record Array(List<Expr> elements, Span span) implements Expr {}

  /** {@code [value; count]}. */
  record Repeat(Expr value, Expr count, Span span) implements Expr {}

  /** {@code Path { a, b: c, ..base }}. {@code hasRest} is set by {@code ..}, with a base or not. */
  record Struct(Path path, List<FieldInit> fields, boolean hasRest, @Nullable Expr base, Span span)
      implements Expr {}

  /** One field of a struct expression. Its name may be a number. */
  record FieldInit(
      List<Attribute> attributes, Ident name, Expr value, boolean shorthand, Span span) {}

  /** {@code -e}, {@code !e} or {@code *e}. */
  record Unary(UnaryOp op, Expr operand, Span span) implements Expr {}

  /** {@code &mut e}, or {@code &raw const e}. */
  record Borrow(boolean raw, Mutability mutability, Expr operand, Span span) implements Expr {}

  /** {@code a + b}. */
  record Binary(BinaryOp op, Span opSpan, Expr left, Expr right, Span span) implements Expr {}

  /** {@code a = b}. */
  record Assign(Span opSpan, Expr target, Expr value, Span span) implements Expr {}

  /** {@code a += b}. */
  record AssignOp(BinaryOp op, Span opSpan, Expr target, Expr value, Span span) implements Expr {}

  /** {@code a..b}, with either end optional. */
  record Range(@Nullable Expr low, @Nullable Expr high, boolean inclusive, Span span)
      implements Expr {}

  /** {@code e as T}. */
  record Cast(Expr operand, Type type, Span span) implements Expr {}

  /** {@code f(a, b)}. */
  record Call(Expr callee, List<Expr> args, Span span) implements Expr {}

  /** {@code receiver.method::<T>(a, b)}. */
  record MethodCall(Expr receiver, Path.Segment method, List<Expr> args, Span span)
      implements Expr {}

  /** {@code e.name} or {@code e.0}. */
  record Field(Expr base, Ident name, Span span) implements Expr {}

  /** {@code e[i]}. */
  record Index(Expr base, Expr index, Span span) implements Expr {}

  /** {@code e?}. */
  record Try(Expr operand, Span opSpan, Span span) implements Expr {}

  /** {@code e.await}. */
  record Await(Expr operand, Span opSpan, Span span) implements Expr {}

  /** A plain block, labelled or not. */
  record Braced(@Nullable Ident label, Block block, Span span) implements Expr {}

  /** {@code unsafe { ... }}. */
  record Unsafe(Block block, Span span) implements Expr {}

  /** {@code const { ... }}. */
  record Const(Block block, Span span) implements Expr {}

  /** {@code async move { ... }}. */
  record Async(boolean move, Block block, Span span) implements Expr {}

  /** {@code if}. What follows {@code else} is another {@code If} or a {@code Braced}. */
  record If(Expr condition, Block then, @Nullable Expr orElse, Span span) implements Expr {}

  /** {@code let pattern = e}. The parser allows it only in a condition's or guard's chain. */
  record Let(Pat pattern, Expr scrutinee, Span span) implements Expr {}

  /** {@code match e { ... }}. */
  record Match(Expr scrutinee, List<Arm> arms, Span span) implements Expr {}

  /** {@code pattern if guard => body}. */
  record Arm(List<Attribute> attributes, Pat pattern, @Nullable Expr guard, Expr body, Span span) {}

  /** {@code loop { ... }}. */
  record Loop(@Nullable Ident label, Block body, Span span) implements Expr {}

  /** {@code while condition { ... }}. */
  record While(@Nullable Ident label, Expr condition, Block body, Span span) implements Expr {}

  /** {@code for pattern in iterable { ... }}. */
  record For(@Nullable Ident label, Pat pattern, Expr iterable, Block body, Span span)
      implements Expr {}

  /** {@code break 'label value}. */
  record Break(@Nullable Ident label, @Nullable Expr value, Span span) implements Expr {}

  /** {@code continue 'label}. */
  record Continue(@Nullable Ident label, Span span) implements Expr {}

  /** {@code return value}. */
  record Return(@Nullable Expr value, Span span) implements Expr {}

  /** {@code async move |a, b: T| -> R body}. {@code head} covers everything up to the body. */
  record Closure(
      boolean async,
      boolean move,
      List<ClosureParam> params,
      @Nullable Type output,
      Expr body,
      Span head,
      Span span)
      implements Expr {}

  /** One parameter of a closure. */
  record ClosureParam(List<Attribute> attributes, Pat pattern, @Nullable Type type) {}

  /** {@code _}, on the left of an assignment or as an inferred length. */
  record Underscore(Span span) implements Expr {}

  /** A macro in expression position. */
  record Macro(MacroCall call) implements Expr {
    @Override
    public Span span() {
      return call.span();
    }
  }

  /** Stands for text whose error has been reported. */
  record Invalid(Span span) implements Expr {}
}
