package dev.traitscope.engine.infer;

import dev.traitscope.engine.hir.HirExpr;
import dev.traitscope.engine.hir.HirPat;
import dev.traitscope.engine.hir.HirPath;
import dev.traitscope.engine.hir.LocalVar;
import dev.traitscope.engine.hir.Res;
import dev.traitscope.engine.hir.StaticDef;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.syntax.ast.Mutability;
import dev.traitscope.engine.syntax.ast.UnaryOp;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about written code that need no types. */
public final class HirShapes {
  private HirShapes() {}

  /** Whether an expression has the form of a place. */
  static boolean isPlace(HirExpr expr) {
    return switch (expr) {
      case HirExpr.Path(HirPath.Resolved path, _) ->
          path.res() instanceof LocalVar
              || path.res() instanceof StaticDef
              || path.res() instanceof Res.Error;
      case HirExpr.Unary unary -> unary.op() == UnaryOp.DEREF;
      case HirExpr.Field _, HirExpr.Index _, HirExpr.Error _ -> true;
      default -> false;
    };
  }

  /** The strongest written {@code ref} in a pattern; null if there is none. */
  static @Nullable Mutability explicitRef(HirPat pat) {
    Mutability strongest = pat instanceof HirPat.Binding binding ? binding.byRef() : null;
    for (HirPat child : children(pat)) {
      Mutability inner = explicitRef(child);
      if (strongest == null || inner == Mutability.MUT) {
        strongest = inner;
      }
    }
    return strongest;
  }

  /** The field that an element of a tuple pattern stands for, where {@code ..} skips some. */
  static int fieldIndex(int position, int written, int rest, int arity) {
    return rest >= 0 && position >= rest ? position + arity - written : position;
  }

  /** The expression that gives a block its value, through nested blocks. */
  static Span valueSpan(HirExpr expr) {
    if (expr instanceof HirExpr.Block block) {
      if (block.tail() != null) {
        return valueSpan(block.tail());
      }
      return block.statements().isEmpty() ? block.span() : block.statements().getLast().span();
    }
    return expr.span();
  }

  /** The direct subpatterns. */
  public static List<HirPat> children(HirPat pat) {
    return switch (pat) {
      case HirPat.Binding binding ->
          binding.subpattern() == null ? List.of() : List.of(binding.subpattern());
      case HirPat.TupleStruct tuple -> tuple.elements();
      case HirPat.Tuple tuple -> tuple.elements();
      case HirPat.Struct struct -> struct.fields().stream().map(HirPat.Field::pattern).toList();
      case HirPat.Ref ref -> List.of(ref.pattern());
      case HirPat.Or or -> or.alternatives();
      case HirPat.Slice slice -> {
        List<HirPat> all = new ArrayList<>(slice.before());
        if (slice.rest() != null) {
          all.add(slice.rest());
        }
        all.addAll(slice.after());
        yield all;
      }
      case HirPat.Wild _, HirPat.Path _, HirPat.Lit _, HirPat.Range _, HirPat.Error _ -> List.of();
    };
  }
}
