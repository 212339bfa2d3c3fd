package dev.traitscope.engine.infer;

import dev.traitscope.engine.hir.ClosureDef;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.HirBody;
import dev.traitscope.engine.hir.HirExpr;
import dev.traitscope.engine.hir.HirPat;
import dev.traitscope.engine.hir.OpaqueDef;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.thir.ThirBody;
import dev.traitscope.engine.thir.ThirExpr;
import dev.traitscope.engine.types.FnSig;
import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFlags;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The order of work for one body. */
final class BodyInference {
  private final BodyContext cx;
  private final HirBody body;

  BodyInference(Def owner) {
    this.body = owner.body();
    this.cx = new BodyContext(owner);
  }

  Inferred run() {
    List<Ty> inputs = List.of();
    Ty output;
    if (cx.owner instanceof FnDef function) {
      FnSig sig = Signatures.fnSig(function);
      if ((sig.flags() & TypeFlags.ERROR) != 0 || Signatures.hasUnknownBound(function)) {
        cx.faults.excuseAmbiguity();
      }
      inputs = parameters(function, sig);
      output = result(function, sig);
      cx.flow.checkBody(body.value(), output);
    } else {
      output = cx.normalize(Signatures.typeOf(cx.owner), cx.owner.span());
      cx.exprs.checkCoerced(body.value(), output);
    }
    cx.solve();
    cx.deferred.fallBack();
    cx.deferred.checkCasts();
    cx.closures.analyze();
    cx.deferred.checkRest();
    cx.solve();
    new Ambiguities(cx).reportRemaining();
    return finish(inputs, output);
  }

  private List<Ty> parameters(FnDef function, FnSig sig) {
    List<Ty> inputs = new ArrayList<>();
    for (int index = 0; index < body.params().size(); index++) {
      HirPat pat = body.params().get(index);
      Span span = function.signature().inputs().get(index).span();
      Ty ty = cx.usable(cx.normalize(sig.inputs().get(index), span));
      cx.patterns.check(pat, ty);
      if (!(pat instanceof HirPat.Binding)) {
        cx.deferred.requireSized(ty, span);
      }
      inputs.add(ty);
    }
    return inputs;
  }

  private Ty result(FnDef function, FnSig sig) {
    Span span = function.signature().output().span();
    if (sig.output() instanceof Ty.Dyn) {
      String message =
          "a trait object has no fixed size, so it cannot be returned: return `Box<%s>` instead"
              .formatted(sig.output().show());
      return cx.faults.errorAbout(sig.output(), "E0746", message, span);
    }
    Ty output = cx.usable(cx.normalize(cx.opaques.define(sig.output()), span));
    cx.deferred.requireSized(output, span);
    return output;
  }

  private Inferred finish(List<Ty> inputs, Ty output) {
    Finisher finisher = new Finisher(cx.table, true);
    ThirBuilder builder = new ThirBuilder(cx, finisher);
    Map<OpaqueDef, Ty> hiddenTypes = cx.opaques.finish(finisher);
    List<ThirBody> built = new ArrayList<>();
    for (HirExpr.Closure closure : cx.typing.closures) {
      built.add(cx.closures.body(closure, builder, finisher));
      if (closure.def().kind() == ClosureDef.Kind.ASYNC_FN_BODY
          && cx.owner instanceof FnDef function) {
        AsyncRecursion.check(function, built.getLast(), cx.faults);
      }
    }
    List<ThirBody.Param> params = new ArrayList<>();
    for (int index = 0; index < inputs.size(); index++) {
      HirPat pat = body.params().get(index);
      Ty ty = inputs.get(index).fold(finisher);
      params.add(new ThirBody.Param(builder.pattern(pat), ty, null, pat.span()));
    }
    ThirExpr value = builder.build(body.value());
    built.add(new ThirBody(cx.owner, params, output.fold(finisher), value, null, false));
    if (finisher.unresolved() instanceof GenericArg variable) {
      new Ambiguities(cx).unresolved(variable);
    }
    boolean tainted = cx.faults.isTainted() || finisher.sawError();
    Map<Def, ThirBody> bodies = new LinkedHashMap<>();
    for (ThirBody part : built) {
      bodies.put(part.owner(), tainted ? part.asTainted() : part);
    }
    List<MethodLookup> lookups =
        cx.typing.lookups.stream().map(lookup -> lookup.fold(finisher)).toList();
    return new Inferred(bodies, hiddenTypes, lookups);
  }
}
