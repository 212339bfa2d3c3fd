package dev.traitscope.engine.borrow.regions;

import dev.traitscope.engine.hir.ClosureDef;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.GenericParamDef;
import dev.traitscope.engine.infer.Infer;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.syntax.ast.Mutability;
import dev.traitscope.engine.thir.ThirBody;
import dev.traitscope.engine.thir.ThirExpr;
import dev.traitscope.engine.thir.ThirStmt;
import dev.traitscope.engine.thir.ThirWalk;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.Clause;
import dev.traitscope.engine.types.Const;
import dev.traitscope.engine.types.FnSig;
import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Predicate;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFolder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Recovers which lifetimes of a closure's signature are its own, new at each call, and which belong
 * to the body around it. Inference erased that; it follows from where the closure is written.
 */
final class ClosureShapes {
  /** A signature as a bound or the closure's annotations spell it. A null part was left open. */
  private record Expectation(List<@Nullable Ty> inputs, @Nullable Ty output, boolean fromBound) {}

  private final Def item;
  private @Nullable Map<ClosureDef, Expectation> expectations;

  ClosureShapes(Def item) {
    this.item = item;
  }

  /** The signature with its own lifetimes bound, and the others made by {@code outer}. */
  FnSig signature(Ty.Closure closure, TypeFolder outer) {
    if (expectations == null) {
      expectations = new HashMap<>();
      collect(item, expectations);
    }
    FnSig sig = closure.sig().erased();
    Expectation expected = expectations.get(closure.def());
    if (expected == null
        || BodySignature.lendsToFuture(sig)
        || expected.inputs().size() != sig.inputs().size()) {
      return sig;
    }
    List<Ty> inputs = new ArrayList<>();
    for (Ty input : sig.inputs()) {
      Ty written = expected.inputs().get(inputs.size());
      inputs.add(written == null || expected.fromBound() ? shaped(input, written, outer) : written);
    }
    return sig.withTypes(inputs, shaped(sig.output(), expected.output(), outer));
  }

  private static Ty shaped(Ty inferred, @Nullable Ty written, TypeFolder outer) {
    if (written == null || !mentionsBound(written)) {
      return inferred.fold(outer);
    }
    return switch (inferred) {
      case Ty.Ref ref when written instanceof Ty.Ref model ->
          new Ty.Ref(
              shaped(model.region(), outer),
              shaped(ref.pointee(), model.pointee(), outer),
              ref.mutability());
      case Ty.Tuple _ when written instanceof Ty.Tuple ->
          new Ty.Tuple(shapedParts(inferred, written, outer).types());
      case Ty.Adt adt when written instanceof Ty.Adt ->
          new Ty.Adt(adt.def(), shapedParts(inferred, written, outer));
      default -> inferred;
    };
  }

  private static Args shapedParts(Ty inferred, Ty written, TypeFolder outer) {
    List<GenericArg> parts = new ArrayList<>(inferred.parts());
    for (int index = 0; index < parts.size(); index++) {
      switch (written.parts().get(index)) {
        case Ty model -> parts.set(index, shaped((Ty) parts.get(index), model, outer));
        case Region model -> parts.set(index, shaped(model, outer));
        case Const _ -> {}
      }
    }
    return Args.of(parts);
  }

  private static Region shaped(Region written, TypeFolder outer) {
    return written instanceof Region.Bound ? written : Region.ERASED.fold(outer);
  }

  private static boolean mentionsBound(Ty ty) {
    return ty.parts().stream()
        .anyMatch(part ->
            part instanceof Region.Bound || (part instanceof Ty inner && mentionsBound(inner)));
  }

  private void collect(Def body, Map<ClosureDef, Expectation> found) {
    ThirWalk.expressions(
        Infer.body(body).value(),
        expr -> {
          switch (expr.kind()) {
            case ThirExpr.Closure closure -> collect(closure.def(), found);
            case ThirExpr.Call call -> fromBounds(call, found);
            case ThirExpr.Block block ->
                block.statements().forEach(statement -> fromAnnotations(statement, found));
            default -> {}
          }
        });
  }

  /** A closure that is passed for an {@code F: Fn(..)} takes that bound's signature. */
  private static void fromBounds(ThirExpr.Call call, Map<ClosureDef, Expectation> found) {
    if (!(call.callee().ty() instanceof Ty.FnItem(FnDef callee, _))) {
      return;
    }
    List<Ty> params = Signatures.fnSig(callee).inputs();
    for (int index = 0; index < Math.min(params.size(), call.args().size()); index++) {
      if (call.args().get(index).kind() instanceof ThirExpr.Closure closure
          && params.get(index) instanceof Ty.Param param
          && call.syntax() != ThirExpr.CallSyntax.CLOSURE) {
        for (Clause clause : Signatures.predicatesOf(callee)) {
          if (clause.predicate() instanceof Predicate.Projection(Ty.Projection output, Ty value)
              && RegionSupply.isCallTrait(output.traitRef().def())
              && output.selfTy().equals(param)
              && output.args().type(1) instanceof Ty.Tuple inputs) {
            found.put(
                closure.def(), new Expectation(new ArrayList<>(inputs.elements()), value, true));
          }
        }
      }
    }
  }

  /**
   * With nothing expected of it, a closure binds the lifetimes left out of its parameters' types.
   */
  private void fromAnnotations(ThirStmt statement, Map<ClosureDef, Expectation> found) {
    if (statement instanceof ThirStmt.Let let
        && let.annotation() == null
        && let.init() != null
        && let.init().kind() instanceof ThirExpr.Closure closure) {
      List<@Nullable Ty> inputs = new ArrayList<>();
      for (ThirBody.Param param : Infer.body(closure.def()).params()) {
        inputs.add(param.annotation() == null ? null : annotated(param.annotation(), param.span()));
      }
      found.put(closure.def(), new Expectation(inputs, null, false));
    }
  }

  /**
   * Only the outermost lifetime is sure to have been left out, rather than filled in for a hole.
   */
  private Ty annotated(Ty annotation, Span span) {
    if (!(annotation instanceof Ty.Ref(Region.Erased _, Ty pointee, Mutability mutability))) {
      return annotation.erased();
    }
    GenericParamDef elided =
        new GenericParamDef(
            Def.Header.inside(item, "'_", span),
            GenericParamDef.Kind.LIFETIME,
            GenericParamDef.Origin.HIGHER_RANKED);
    return new Ty.Ref(new Region.Bound(elided, elided.name()), pointee.erased(), mutability);
  }
}
