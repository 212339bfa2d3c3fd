package dev.traitscope.engine.thir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks the typed tree. A closure's body is a tree of its own, and is not entered. */
public final class ThirWalk {
  private ThirWalk() {}

  /** Visits an expression and all below it, parents first. */
  public static void expressions(ThirExpr expr, Consumer<ThirExpr> visitor) {
    visitor.accept(expr);
    for (ThirExpr child : children(expr)) {
      expressions(child, visitor);
    }
  }

  /** Visits a pattern and all below it, parents first. */
  public static void patterns(ThirPat pat, Consumer<ThirPat> visitor) {
    visitor.accept(pat);
    for (ThirPat child : children(pat)) {
      patterns(child, visitor);
    }
  }

  /** The direct subexpressions, in the order written. */
  public static List<ThirExpr> children(ThirExpr expr) {
    return switch (expr.kind()) {
      case ThirExpr.Lit _,
          ThirExpr.Local _,
          ThirExpr.Static _,
          ThirExpr.FnItem _,
          ThirExpr.NamedConst _,
          ThirExpr.ConstParam _,
          ThirExpr.Continue _,
          ThirExpr.OffsetOf _,
          ThirExpr.Unknown _,
          ThirExpr.Error _ ->
          List.of();
      case ThirExpr.Deref deref -> List.of(deref.operand());
      case ThirExpr.Field field -> List.of(field.base());
      case ThirExpr.Index index -> List.of(index.base(), index.index());
      case ThirExpr.Borrow borrow -> List.of(borrow.operand());
      case ThirExpr.RawBorrow borrow -> List.of(borrow.operand());
      case ThirExpr.Unary unary -> List.of(unary.operand());
      case ThirExpr.Binary binary -> List.of(binary.left(), binary.right());
      case ThirExpr.Logical logical -> List.of(logical.left(), logical.right());
      case ThirExpr.Assign assign -> List.of(assign.target(), assign.value());
      case ThirExpr.AssignOp assign -> List.of(assign.target(), assign.value());
      case ThirExpr.Cast cast -> List.of(cast.operand());
      case ThirExpr.Use use -> List.of(use.operand());
      case ThirExpr.DropTemps scope -> List.of(scope.operand());
      case ThirExpr.ConstBlock block -> List.of(block.body());
      case ThirExpr.Coerce coerce -> List.of(coerce.operand());
      case ThirExpr.Ascribe ascribe -> List.of(ascribe.operand());
      case ThirExpr.Call call -> join(List.of(call.callee()), call.args());
      case ThirExpr.Tuple tuple -> tuple.elements();
      case ThirExpr.Array array -> array.elements();
      case ThirExpr.Repeat repeat -> List.of(repeat.element());
      case ThirExpr.Adt adt ->
          join(adt.fields().stream().map(ThirExpr.FieldInit::value).toList(), present(adt.base()));
      case ThirExpr.Closure closure -> closure.operands();
      case ThirExpr.Block block -> join(statementParts(block), present(block.tail()));
      case ThirExpr.If branch -> present(branch.condition(), branch.then(), branch.orElse());
      case ThirExpr.Let let -> List.of(let.scrutinee());
      case ThirExpr.Match match -> join(List.of(match.scrutinee()), armParts(match));
      case ThirExpr.Loop loop -> List.of(loop.body());
      case ThirExpr.Break jump -> present(jump.value());
      case ThirExpr.Return jump -> present(jump.value());
      case ThirExpr.Await await -> List.of(await.future());
    };
  }

  /** The patterns that an expression holds directly: of its lets or arms. */
  public static List<ThirPat> patternsOf(ThirExpr expr) {
    return switch (expr.kind()) {
      case ThirExpr.Let let -> List.of(let.pat());
      case ThirExpr.Match match -> match.arms().stream().map(ThirExpr.Arm::pat).toList();
      case ThirExpr.Block block ->
          block.statements().stream()
              .filter(ThirStmt.Let.class::isInstance)
              .map(statement -> ((ThirStmt.Let) statement).pat())
              .toList();
      default -> List.of();
    };
  }

  /** The direct subpatterns. */
  public static List<ThirPat> children(ThirPat pat) {
    return switch (pat.kind()) {
      case ThirPat.Wild _, ThirPat.Constant _, ThirPat.Range _, ThirPat.Error _ -> List.of();
      case ThirPat.Binding binding -> optional(binding.subpattern());
      case ThirPat.Variant variant -> fieldPatterns(variant.fields());
      case ThirPat.Tuple tuple -> fieldPatterns(tuple.fields());
      case ThirPat.Deref deref -> List.of(deref.subpattern());
      case ThirPat.Slice slice ->
          join(join(slice.prefix(), optional(slice.rest())), slice.suffix());
      case ThirPat.Or or -> or.alternatives();
    };
  }

  private static List<ThirPat> fieldPatterns(List<ThirPat.FieldPat> fields) {
    return fields.stream().map(ThirPat.FieldPat::pat).toList();
  }

  private static List<ThirExpr> statementParts(ThirExpr.Block block) {
    List<ThirExpr> parts = new ArrayList<>();
    for (ThirStmt statement : block.statements()) {
      switch (statement) {
        case ThirStmt.Let let -> parts.addAll(present(let.init(), let.orElse()));
        case ThirStmt.Expr expr -> parts.add(expr.expr());
      }
    }
    return parts;
  }

  private static List<ThirExpr> armParts(ThirExpr.Match match) {
    return match.arms().stream().flatMap(arm -> present(arm.guard(), arm.body()).stream()).toList();
  }

  private static List<ThirPat> optional(@Nullable ThirPat pat) {
    return pat == null ? List.of() : List.of(pat);
  }

  private static List<ThirExpr> present(@Nullable ThirExpr... exprs) {
    return Arrays.stream(exprs).filter(Objects::nonNull).toList();
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
