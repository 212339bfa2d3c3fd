package dev.traitscope.engine.mir;

import dev.traitscope.engine.hir.ClosureDef;
import dev.traitscope.engine.hir.VariantDef;
import dev.traitscope.engine.syntax.ast.BinaryOp;
import dev.traitscope.engine.syntax.ast.UnaryOp;
import dev.traitscope.engine.types.Const;
import dev.traitscope.engine.types.Ty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an assignment computes. Its type is that of the place assigned to. None can panic. */
public sealed interface Rvalue {

  record Use(Operand operand) implements Rvalue {}

  /** {@code [element; count]}. */
  record Repeat(Operand element, Const count) implements Rvalue {}

  /** A reference or raw pointer to a place, wide if the place is unsized. */
  record Borrow(BorrowKind kind, Place place) implements Rvalue {}

  /** The length of an array or slice. */
  record Len(Place place) implements Rvalue {}

  /** An enum's discriminant as declared, wrapped to the integer type that is assigned to. */
  record Discriminant(Place place) implements Rvalue {}

  /** Complement, or the negation of a float. */
  record Unary(UnaryOp op, Operand operand) implements Rvalue {}

  /** A comparison of scalars or pointers, a bitwise operation, or float arithmetic. */
  record Binary(BinaryOp op, Operand left, Operand right) implements Rvalue {}

  record Cast(CastKind kind, Operand operand, Ty target) implements Rvalue {}

  record Tuple(List<Operand> elements) implements Rvalue {}

  record Array(List<Operand> elements) implements Rvalue {}

  /** A struct or variant, with all its fields in declaration order. */
  record Adt(VariantDef variant, List<Operand> fields) implements Rvalue {}

  record Union(int field, Operand value) implements Rvalue {}

  record Closure(ClosureDef def, List<Operand> captures) implements Rvalue {}

  /** Writes the captures, and zero to the state that follows them. */
  record Coroutine(ClosureDef def, List<Operand> captures) implements Rvalue {}

  /** {@code offset_of!}, by a path of field indices. */
  record OffsetOf(Ty container, List<Integer> fields) implements Rvalue {}

  /** The operands, in the order in which they are read. */
  default List<Operand> operands() {
    return switch (this) {
      case Use use -> List.of(use.operand);
      case Repeat repeat -> List.of(repeat.element);
      case Unary unary -> List.of(unary.operand);
      case Binary binary -> List.of(binary.left, binary.right);
      case Cast cast -> List.of(cast.operand);
      case Tuple tuple -> tuple.elements;
      case Array array -> array.elements;
      case Adt adt -> adt.fields;
      case Union union -> List.of(union.value);
      case Closure closure -> closure.captures;
      case Coroutine coroutine -> coroutine.captures;
      case Borrow _, Len _, Discriminant _, OffsetOf _ -> List.of();
    };
  }

  /** The place that is borrowed or looked at without being an operand, if any. */
  default @Nullable Place inspected() {
    return switch (this) {
      case Borrow borrow -> borrow.place;
      case Len len -> len.place;
      case Discriminant discriminant -> discriminant.place;
      default -> null;
    };
  }
}
