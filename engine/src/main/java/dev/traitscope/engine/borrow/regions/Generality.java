package dev.traitscope.engine.borrow.regions;

import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.types.Clause;
import dev.traitscope.engine.types.FnSig;
import dev.traitscope.engine.types.Predicate;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFlags;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a function or closure that is passed for an {@code Fn(&T)} but cannot take every borrow.
 */
final class Generality {
  private Generality() {}

  static @Nullable Diagnostic check(Ty.FnItem callee, Span span) {
    for (Clause clause : Signatures.predicatesOf(callee.def())) {
      if (clause.predicate() instanceof Predicate.Projection(Ty.Projection call, Ty result)
          && RegionSupply.isCallTrait(call.traitRef().def())
          && call.args().type(1) instanceof Ty.Tuple(List<Ty> wanted)) {
        Ty given = call.selfTy().subst(callee.args());
        for (int index = 0; index < wanted.size(); index++) {
          if (wanted.get(index) instanceof Ty.Ref(Region.Bound any, _, _)) {
            if (takesOneLifetime(given, index)) {
              return Diagnostic.error(
                  null,
                  "this closure takes a borrow of one lifetime, but must take any: write out its"
                      + " parameter's type",
                  span);
            }
            if (!result.contains(any) && returnsItsBorrow(given, index)) {
              return Diagnostic.error(
                  "E0308",
                  "this function's result borrows from its argument, but the bound needs one type"
                      + " for every call",
                  span);
            }
          }
        }
      }
    }
    return null;
  }

  private static boolean takesOneLifetime(Ty callable, int index) {
    return callable instanceof Ty.Closure closure
        && closure.sig().inputs().get(index) instanceof Ty.Ref(Region.Var _, _, _);
  }

  private static boolean returnsItsBorrow(Ty callable, int index) {
    if (!(callable instanceof Ty.FnItem item)) {
      return false;
    }
    FnSig sig = Signatures.fnSig(item.def());
    return sig.inputs().get(index) instanceof Ty.Ref(Region.Late lifetime, _, _)
        && !sig.output().has(TypeFlags.PROJECTION)
        && sig.output().contains(lifetime);
  }
}
