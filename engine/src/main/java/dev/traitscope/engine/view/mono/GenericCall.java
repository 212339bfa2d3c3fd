package dev.traitscope.engine.view.mono;

import dev.traitscope.engine.hir.ClosureDef;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.infer.Infer;
import dev.traitscope.engine.layout.Layouts;
import dev.traitscope.engine.mono.Instance;
import dev.traitscope.engine.mono.Instances;
import dev.traitscope.engine.solve.Traits;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.thir.ThirExpr;
import dev.traitscope.engine.thir.ThirWalk;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.view.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A call of one of the user's generic functions.
 *
 * @param item the {@link MonoItem#id()} of the callee
 * @param arguments what inference chose, such as {@code S = Tile}
 * @param copy the instance that is reached; empty if that depends on the caller's own arguments
 */
public record GenericCall(
    Location place, String item, String arguments, boolean passesDyn, Optional<String> copy) {

  static List<GenericCall> allIn(Crate crate) {
    List<GenericCall> calls = new ArrayList<>();
    for (Def def : crate.defs()) {
      if ((def instanceof FnDef && def.hasBody()) || def instanceof ClosureDef) {
        ThirWalk.expressions(
            Infer.body(def).value(),
            expr -> {
              if (expr.kind() instanceof ThirExpr.Call call
                  && call.callee().ty() instanceof Ty.FnItem callee
                  && call.nameSpan().expansion() == null
                  && !callee.hasError()) {
                of(crate, callee, call.nameSpan()).ifPresent(calls::add);
              }
            });
      }
    }
    return calls;
  }

  private static Optional<GenericCall> of(Crate crate, Ty.FnItem callee, Span name) {
    Instance.Item target = new Instance.Item(callee.def(), callee.args());
    if (!callee.hasParams()) {
      Args args = Layouts.of(crate).concrete(callee.args(), Args.EMPTY);
      if (!Traits.predicatesHold(Layouts.of(crate).env(), callee.def(), args)
          || !(Instances.of(crate).resolve(callee.def(), args) instanceof Instance.Item item)) {
        return Optional.empty();
      }
      target = item;
    }
    Def def = target.def();
    if (def.crate().isStd()
        || !def.hasBody()
        || !Signatures.genericsOf(def).needsInstances()
        || (callee.hasParams() && def.parent() instanceof TraitDef)) {
      return Optional.empty();
    }
    boolean passesDyn = target.args().types().stream().anyMatch(Ty.Dyn.class::isInstance);
    Optional<String> copy = callee.hasParams() ? Optional.empty() : Optional.of(target.name());
    return Optional.of(
        new GenericCall(
            Location.of(name),
            MonoItems.id(def),
            MonoItems.arguments(def, target.args()),
            passesDyn,
            copy));
  }
}
