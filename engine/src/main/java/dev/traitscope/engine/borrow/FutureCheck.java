package dev.traitscope.engine.borrow;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.mir.LocalDecl;
import dev.traitscope.engine.mir.Mir;
import dev.traitscope.engine.mir.TypeFacts;
import dev.traitscope.engine.solve.Traits;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.thir.ThirBody;
import dev.traitscope.engine.thir.ThirExpr;
import dev.traitscope.engine.thir.ThirWalk;
import dev.traitscope.engine.types.Clause;
import dev.traitscope.engine.types.Predicate;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.TraitRef;
import dev.traitscope.engine.types.Ty;

/**
 * Checks {@code Send} and {@code Sync} of the async blocks that a body passes on. What one keeps
 * across an await is known only from MIR, so inference of that same body had to take it on trust.
 */
final class FutureCheck {
  private FutureCheck() {}

  static void check(ThirBody body) {
    ThirWalk.expressions(
        body.value(),
        expr -> {
          if (expr.kind() instanceof ThirExpr.Call call
              && call.callee().ty() instanceof Ty.FnItem callee
              && callee.args().types().stream().anyMatch(Ty.Coroutine.class::isInstance)) {
            for (Clause clause : Signatures.predicatesOf(callee.def())) {
              if (clause.predicate().subst(callee.args())
                  instanceof Predicate.Trait(TraitRef bound)) {
                require(bound, body.owner(), expr.span());
              }
            }
          } else if (expr.kind() instanceof ThirExpr.Coerce coerce) {
            unsizing(coerce.operand().ty(), expr.ty(), body.owner(), expr.span());
          }
        });
  }

  private static void unsizing(Ty source, Ty target, Def owner, Span span) {
    if (target instanceof Ty.Dyn object) {
      object.autoTraits().forEach(trait -> require(TraitRef.of(trait, source), owner, span));
    } else if (target instanceof Ty.Adt to
        && source instanceof Ty.Adt from
        && !to.args().types().isEmpty()) {
      unsizing(from.args().types().getFirst(), to.args().types().getFirst(), owner, span);
    }
  }

  private static void require(TraitRef bound, Def owner, Span span) {
    TraitDef trait = bound.def();
    if (!(bound.selfTy() instanceof Ty.Coroutine future) || !trait.isAuto()) {
      return;
    }
    for (LocalDecl held : Mir.coroutineState(future.def()).saved()) {
      if (!Traits.holds(TypeFacts.in(owner).env(), TraitRef.of(trait, held.ty()))) {
        String message =
            "this future is not `"
                + trait.name()
                + "`: it keeps a `"
                + held.ty().show()
                + "` across an await";
        owner
            .crate()
            .diagnostics()
            .report(Diagnostic.error(null, message, span).withLabel(held.span(), "made here"));
        return;
      }
    }
  }
}
