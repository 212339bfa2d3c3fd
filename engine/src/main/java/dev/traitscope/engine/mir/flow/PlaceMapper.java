package dev.traitscope.engine.mir.flow;

import dev.traitscope.engine.mir.Constant;
import dev.traitscope.engine.mir.Operand;
import dev.traitscope.engine.mir.Place;
import dev.traitscope.engine.mir.Rvalue;
import dev.traitscope.engine.mir.Statement;
import dev.traitscope.engine.mir.Terminator;
import dev.traitscope.engine.source.Span;
import java.util.List;
import java.util.function.UnaryOperator;

/** Replaces every place of a statement or terminator. */
final class PlaceMapper {
  private final UnaryOperator<Place> mapping;

  PlaceMapper(UnaryOperator<Place> mapping) {
    this.mapping = mapping;
  }

  Statement.Assign map(Statement.Assign assign) {
    return new Statement.Assign(map(assign.place()), map(assign.value()), assign.span());
  }

  Terminator map(Terminator terminator) {
    return switch (terminator) {
      case Terminator.If(var condition, int then, int orElse, Span span) ->
          new Terminator.If(map(condition), then, orElse, span);
      case Terminator.SwitchInt(var operand, var values, var targets, int otherwise, Span span) ->
          new Terminator.SwitchInt(map(operand), values, targets, otherwise, span);
      case Terminator.SwitchVariant(Place place, var targets, Span span) ->
          new Terminator.SwitchVariant(map(place), targets, span);
      case Terminator.Checked(
              var place,
              var op,
              var left,
              var right,
              int next,
              int unwind,
              var span) ->
          new Terminator.Checked(
              map(place), op, left == null ? null : map(left), map(right), next, unwind, span);
      case Terminator.BoundsCheck(var index, var length, int next, int unwind, Span span) ->
          new Terminator.BoundsCheck(map(index), map(length), next, unwind, span);
      case Terminator.Call(
              var callee,
              var args,
              var place,
              int next,
              int unwind,
              var site,
              var span) ->
          new Terminator.Call(map(callee), map(args), map(place), next, unwind, site, span);
      case Terminator.Drop(Place place, boolean replacing, int next, int unwind, Span span) ->
          new Terminator.Drop(map(place), replacing, next, unwind, span);
      case Terminator.Goto _,
          Terminator.Panic _,
          Terminator.Yield _,
          Terminator.Return _,
          Terminator.Resume _,
          Terminator.Unreachable _ ->
          terminator;
    };
  }

  private Rvalue map(Rvalue value) {
    return switch (value) {
      case Rvalue.Use use -> new Rvalue.Use(map(use.operand()));
      case Rvalue.Repeat repeat -> new Rvalue.Repeat(map(repeat.element()), repeat.count());
      case Rvalue.Borrow borrow -> new Rvalue.Borrow(borrow.kind(), map(borrow.place()));
      case Rvalue.Len len -> new Rvalue.Len(map(len.place()));
      case Rvalue.Discriminant read -> new Rvalue.Discriminant(map(read.place()));
      case Rvalue.Unary unary -> new Rvalue.Unary(unary.op(), map(unary.operand()));
      case Rvalue.Binary binary ->
          new Rvalue.Binary(binary.op(), map(binary.left()), map(binary.right()));
      case Rvalue.Cast cast -> new Rvalue.Cast(cast.kind(), map(cast.operand()), cast.target());
      case Rvalue.Tuple tuple -> new Rvalue.Tuple(map(tuple.elements()));
      case Rvalue.Array array -> new Rvalue.Array(map(array.elements()));
      case Rvalue.Adt adt -> new Rvalue.Adt(adt.variant(), map(adt.fields()));
      case Rvalue.Union union -> new Rvalue.Union(union.field(), map(union.value()));
      case Rvalue.Closure closure -> new Rvalue.Closure(closure.def(), map(closure.captures()));
      case Rvalue.Coroutine future -> new Rvalue.Coroutine(future.def(), map(future.captures()));
      case Rvalue.OffsetOf _ -> value;
    };
  }

  private List<Operand> map(List<Operand> operands) {
    return operands.stream().map(this::map).toList();
  }

  private Operand map(Operand operand) {
    return switch (operand) {
      case Operand.Copy copy -> new Operand.Copy(map(copy.place()));
      case Operand.Move move -> new Operand.Move(map(move.place()));
      case Constant _ -> operand;
    };
  }

  private Place map(Place place) {
    return mapping.apply(place);
  }
}
