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
import dev.traitscope.engine.types.Clause;
import dev.traitscope.engine.types.FnSig;
import dev.traitscope.engine.types.Predicate;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.Ty;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the signature that the code around each closure of an item declares for it. */
final class Expectations {
  /**
   * A signature as it was written; a null part was left open. Unless it is complete, it comes from
   * the closure's own annotations, and an erased lifetime in it may or may not be higher-ranked.
   */
  record Signature(List<@Nullable Ty> inputs, @Nullable Ty output, boolean isComplete) {}

  private static final List<String> POINTERS = List.of("boxed::Box", "rc::Rc", "sync::Arc");

  private final Def item;
  private final Map<ClosureDef, Signature> found = new HashMap<>();

  private Expectations(Def item) {
    this.item = item;
  }

  static Map<ClosureDef, Signature> in(Def item) {
    Expectations expectations = new Expectations(item);
    if (item instanceof FnDef) {
      expectations.expect(Infer.body(item).value(), Signatures.fnSig(item).output(), List.of());
    }
    Stream.concat(Stream.of(item), Infer.closures(item).stream())
        .forEach(body -> ThirWalk.expressions(Infer.body(body).value(), expectations::visit));
    return expectations.found;
  }

  private void visit(ThirExpr expr) {
    switch (expr.kind()) {
      case ThirExpr.Call call
          when call.callee().ty() instanceof Ty.FnItem(FnDef callee, _)
              && call.syntax() != ThirExpr.CallSyntax.CLOSURE -> {
        List<Ty> params = Signatures.fnSig(callee).inputs();
        for (int index = 0; index < Math.min(params.size(), call.args().size()); index++) {
          expect(call.args().get(index), params.get(index), Signatures.predicatesOf(callee));
        }
      }
      case ThirExpr.Adt adt ->
          adt.fields()
              .forEach(field ->
                  expect(
                      field.value(),
                      Signatures.typeOf(adt.variant().fields().get(field.index())),
                      List.of()));
      case ThirExpr.Block block -> block.statements().forEach(this::statement);
      default -> {}
    }
  }

  private void statement(ThirStmt statement) {
    if (!(statement instanceof ThirStmt.Let let) || let.init() == null) {
      return;
    }
    if (let.annotation() != null) {
      expect(let.init(), let.annotation(), List.of());
    } else if (let.init().kind() instanceof ThirExpr.Closure closure) {
      // With nothing expected of it, a closure binds the lifetimes left out of its parameters'
      // types.
      List<@Nullable Ty> inputs = new ArrayList<>();
      for (ThirBody.Param param : Infer.body(closure.def()).params()) {
        inputs.add(param.annotation() == null ? null : annotated(param.annotation(), param.span()));
      }
      found.put(closure.def(), new Signature(inputs, null, false));
    }
  }

  /** Follows a declared type down to a closure, through what only wraps or coerces it. */
  private void expect(ThirExpr expr, Ty declared, List<Clause> bounds) {
    switch (expr.kind()) {
      case ThirExpr.Closure closure -> {
        Signature signature = signature(declared, bounds);
        if (signature != null) {
          found.put(closure.def(), signature);
        }
      }
      case ThirExpr.Coerce coerce -> expect(coerce.operand(), declared, bounds);
      case ThirExpr.Block block when block.tail() != null -> expect(block.tail(), declared, bounds);
      case ThirExpr.Borrow borrow when borrow.operand().kind() instanceof ThirExpr.Deref deref ->
          expect(deref.operand(), declared, bounds);
      case ThirExpr.Borrow borrow when declared instanceof Ty.Ref ref ->
          expect(borrow.operand(), ref.pointee(), List.of());
      case ThirExpr.Call call
          when declared instanceof Ty.Adt pointer && makesPointer(call, expr.ty()) ->
          expect(call.args().getFirst(), pointer.args().type(0), List.of());
      default -> {}
    }
  }

  private static boolean makesPointer(ThirExpr.Call call, Ty result) {
    return call.callee().ty() instanceof Ty.FnItem(FnDef callee, _)
        && callee.crate().isStd()
        && callee.name().equals("new")
        && POINTERS.stream().anyMatch(result::isStdAdt);
  }

  private static @Nullable Signature signature(Ty declared, List<Clause> bounds) {
    return switch (declared) {
      case Ty.FnPtr(FnSig sig) -> complete(sig.inputs(), sig.output());
      case Ty.Dyn object when RegionSupply.callSignature(object) instanceof FnSig sig ->
          complete(sig.inputs(), sig.output());
      case Ty.Opaque opaque ->
          bounded(Signatures.itemBounds(opaque.def()), Ty.Opaque.class::isInstance);
      case Ty.Param param -> bounded(bounds, param::equals);
      default -> null;
    };
  }

  private static @Nullable Signature bounded(List<Clause> bounds, Function<Ty, Boolean> isSubject) {
    for (Clause clause : bounds) {
      if (clause.predicate() instanceof Predicate.Projection(Ty.Projection output, Ty value)
          && RegionSupply.isCallTrait(output.traitRef().def())
          && isSubject.apply(output.selfTy())
          && output.args().type(1) instanceof Ty.Tuple inputs) {
        return complete(inputs.elements(), value);
      }
    }
    return null;
  }

  private static Signature complete(List<Ty> inputs, Ty output) {
    return new Signature(new ArrayList<>(inputs), output, true);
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
