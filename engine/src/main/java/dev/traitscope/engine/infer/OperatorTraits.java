package dev.traitscope.engine.infer;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.syntax.ast.BinaryOp;
import dev.traitscope.engine.syntax.ast.UnaryOp;
import java.util.Locale;

/** Which method of which trait an operator stands for. */
final class OperatorTraits {
  private OperatorTraits() {}

  static FnDef binary(Crate crate, BinaryOp op) {
    String method = op.name().replace("_", "").toLowerCase(Locale.ROOT);
    return crate.stdFn(traitPath(op) + "::" + method);
  }

  static FnDef compound(Crate crate, BinaryOp op) {
    String method = op.name().replace("_", "").toLowerCase(Locale.ROOT);
    return crate.stdFn(traitPath(op) + "Assign::" + method + "_assign");
  }

  static FnDef unary(Crate crate, UnaryOp op) {
    return crate.stdFn(op == UnaryOp.NEG ? "ops::Neg::neg" : "ops::Not::not");
  }

  static String traitPath(BinaryOp op) {
    return switch (op) {
      case ADD -> "ops::Add";
      case SUB -> "ops::Sub";
      case MUL -> "ops::Mul";
      case DIV -> "ops::Div";
      case REM -> "ops::Rem";
      case BIT_XOR -> "ops::BitXor";
      case BIT_AND -> "ops::BitAnd";
      case BIT_OR -> "ops::BitOr";
      case SHL -> "ops::Shl";
      case SHR -> "ops::Shr";
      case EQ, NE -> "cmp::PartialEq";
      case LT, LE, GT, GE -> "cmp::PartialOrd";
      case AND, OR -> throw new IllegalArgumentException(op + " cannot be overloaded");
    };
  }
}
