package dev.traitscope.engine.mir;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.infer.Infer;
import dev.traitscope.engine.thir.ThirExpr;
import dev.traitscope.engine.thir.ThirWalk;
import dev.traitscope.engine.types.Ty;

/** What a type may have, but a particular constant value of it may be seen to lack. */
public enum ValueQuality {
  NEEDS_DROP,
  HAS_CELL;

  private static final int CONSTANT_DEPTH_LIMIT = 8;

  public boolean mayHold(Ty ty, TypeFacts types) {
    return this == NEEDS_DROP ? types.needsDrop(ty) : !types.isFreeze(ty);
  }

  public boolean mayHold(ThirExpr value, TypeFacts types) {
    return mayHold(value, types, CONSTANT_DEPTH_LIMIT);
  }

  /** For a named constant whose type may have it. */
  public boolean mayHold(Def constant) {
    return mayHold(constant, CONSTANT_DEPTH_LIMIT);
  }

  /** Whether every value of a type has it, whatever its fields hold. */
  public boolean isInherent(Ty ty) {
    return ty instanceof Ty.Adt adt
        && (adt.def().isUnion()
            || (this == NEEDS_DROP
                ? TypeFacts.hasDestructor(adt.def())
                : ty.isStdAdt("cell::UnsafeCell")));
  }

  private boolean mayHold(Def constant, int fuel) {
    return fuel == 0
        || constant.parent() instanceof TraitDef
        || mayHold(Infer.body(constant).value(), TypeFacts.in(constant), fuel - 1);
  }

  private boolean mayHold(ThirExpr value, TypeFacts types, int fuel) {
    if (!mayHold(value.ty(), types)) {
      return false;
    }
    return switch (value.kind()) {
      case ThirExpr.Adt _ when isInherent(value.ty()) -> true;
      case ThirExpr.Adt _,
          ThirExpr.Tuple _,
          ThirExpr.Array _,
          ThirExpr.Repeat _,
          ThirExpr.ConstBlock _,
          ThirExpr.Use _,
          ThirExpr.Ascribe _ ->
          ThirWalk.children(value).stream().anyMatch(part -> mayHold(part, types, fuel));
      case ThirExpr.Block block when block.target() == null && block.tail() != null ->
          mayHold(block.tail(), types, fuel);
      case ThirExpr.NamedConst constant -> mayHold(constant.def(), fuel);
      default -> true;
    };
  }
}
