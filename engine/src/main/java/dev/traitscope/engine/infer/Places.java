package dev.traitscope.engine.infer;

import dev.traitscope.engine.hir.AdtDef;
import dev.traitscope.engine.hir.FieldDef;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.HirExpr;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.syntax.ast.UnaryOp;
import dev.traitscope.engine.thir.ThirExpr;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.TraitRef;
import dev.traitscope.engine.types.Ty;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Dereferences, fields, indexing, borrows and assignment. */
final class Places {
  private final BodyContext cx;

  Places(BodyContext cx) {
    this.cx = cx;
  }

  Ty deref(HirExpr.Unary deref) {
    Ty pointer = cx.known(cx.exprs.check(deref.operand()), deref.operand().span());
    if (TypeShapes.builtinTarget(pointer, true) instanceof Ty target) {
      return target;
    }
    Ty target = Autoderef.overloadedTarget(cx, pointer, deref.span());
    if (target == null) {
      if (Unmodelled.lacksImpl(cx.crate, cx.crate.stdTrait("ops::Deref"), pointer)) {
        return cx.faults.unsupported("`Deref` for " + cx.faults.show(pointer), deref.span());
      }
      String message = cx.faults.show(pointer) + " is no pointer, so `*` does not apply to it";
      return cx.faults.errorAbout(pointer, "E0614", message, deref.span());
    }
    Typing.Callee callee =
        new Typing.Callee(cx.crate.stdFn("ops::Deref::deref"), Args.of(pointer), null);
    cx.typing.callees.put(deref, callee);
    cx.operators.record(callee, deref.span(), deref.span());
    return target;
  }

  Ty borrow(HirExpr.Borrow borrow, Expectation expectation) {
    Expectation hint = Expectation.NONE;
    if (expectation.exact() instanceof Ty exact
        && cx.settleHead(exact) instanceof Ty pointer
        && !pointer.isBox()
        && TypeShapes.builtinTarget(pointer, true) instanceof Ty pointee) {
      hint =
          HirShapes.isPlace(borrow.operand()) ? Expectation.of(pointee) : cx.pointeeHint(pointee);
    }
    Ty ty = cx.exprs.check(borrow.operand(), hint);
    if (ty instanceof Ty.Error) {
      return ty;
    }
    if (!borrow.raw()) {
      return Ty.ref(ty, borrow.mutability());
    }
    if (!HirShapes.isPlace(borrow.operand())) {
      cx.faults.error("E0745", "a temporary has no address to take", borrow.operand().span());
    }
    return new Ty.RawPtr(ty, borrow.mutability());
  }

  Ty assign(HirExpr.Assign assign, Expectation expectation) {
    if (expectation.exact() instanceof Ty exact && cx.shallow(exact) instanceof Ty.Bool) {
      cx.faults.error("E0308", "expected `bool`, but this assigns: `==` compares", assign.span());
      return cx.exprs.checkAbandoned(List.of(assign.target(), assign.value()));
    }
    Ty target = cx.exprs.check(assign.target());
    cx.exprs.checkCoerced(assign.value(), HirShapes.isPlace(assign.target()) ? target : Ty.ERROR);
    requirePlace(assign.target(), "E0070");
    cx.deferred.requireSized(target, assign.target().span());
    return Ty.UNIT;
  }

  void requirePlace(HirExpr target, String code) {
    if (!HirShapes.isPlace(target)) {
      String message = "this is a value, not a place that can be assigned to";
      cx.faults.errorAbout(cx.typing.typeOf(target), code, message, target.span());
    }
  }

  Ty field(HirExpr.Field expr) {
    Ty base = cx.known(cx.exprs.check(expr.base()), expr.base().span());
    Autoderef chain = new Autoderef(cx, base, expr.span());
    FieldDef hidden = null;
    do {
      Ty step = cx.known(chain.current(), expr.base().span());
      if (step instanceof Ty.Error) {
        return step;
      }
      if (step instanceof Ty.Adt(AdtDef def, Args args)
          && !def.isEnum()
          && def.onlyVariant().field(expr.name()) instanceof FieldDef field) {
        if (field.isVisibleFrom(cx.owner)) {
          return found(expr, chain, field.index(), cx.fieldType(field, args, expr.span()));
        }
        // The model's private fields need not be those of the real std.
        hidden = hidden == null ? field : hidden;
      }
      if (step instanceof Ty.Tuple(List<Ty> elements)
          && position(expr.name(), elements.size()) instanceof Integer index) {
        return found(expr, chain, index, elements.get(index));
      }
    } while (chain.advance());
    return missingField(expr, base, hidden);
  }

  private static @Nullable Integer position(String name, int arity) {
    for (int index = 0; index < arity; index++) {
      if (name.equals(Integer.toString(index))) {
        return index;
      }
    }
    return null;
  }

  private Ty found(HirExpr.Field expr, Autoderef chain, int index, Ty ty) {
    cx.typing.adjust(expr.base(), chain.steps());
    cx.typing.fieldIndices.put(expr, index);
    return ty;
  }

  private Ty missingField(HirExpr.Field expr, Ty base, @Nullable FieldDef hidden) {
    String name = "`" + expr.name() + "`";
    String type = cx.faults.show(base);
    if (hidden != null) {
      String message = "the field " + name + " of `" + hidden.variant() + "` is private";
      return cx.faults.error("E0616", message, expr.nameSpan());
    }
    if (cx.methods.exists(base, expr.name(), expr.nameSpan())) {
      String message = name + " is a method of " + type + ", not a field: call it with `()`";
      return cx.faults.error("E0615", message, expr.nameSpan());
    }
    if (base.isNumeric() || base instanceof Ty.Bool || base instanceof Ty.Char) {
      return cx.faults.error("E0610", type + " is primitive, and has no fields", expr.nameSpan());
    }
    return cx.faults.errorAbout(base, "E0609", type + " has no field " + name, expr.nameSpan());
  }

  Ty index(HirExpr.Index expr) {
    Ty base = cx.exprs.check(expr.base());
    Ty index = cx.exprs.check(expr.index());
    if (cx.faults.isWrong(base) || cx.faults.isWrong(index)) {
      return Ty.ERROR;
    }
    Autoderef chain = new Autoderef(cx, cx.known(base, expr.base().span()), expr.span());
    do {
      Ty step = cx.known(chain.current(), expr.base().span());
      Ty element = step instanceof Ty.Error ? step : indexStep(expr, step, cx.shallow(index));
      if (element != null) {
        cx.typing.adjust(expr.base(), chain.steps());
        return element;
      }
    } while (chain.advance());
    TraitDef trait = cx.crate.stdTrait("ops::Index");
    return cx.operators.missing(
        "E0608",
        cx.faults.show(base) + " cannot be indexed",
        TraitRef.of(trait, chain.current(), index),
        expr.span());
  }

  private @Nullable Ty indexStep(HirExpr.Index expr, Ty container, Ty index) {
    if (isNegativeLiteral(expr.index())
        && (TypeShapes.elementOf(container) != null || container.isStdAdt("vec::Vec"))) {
      return cx.faults.error(null, "an index cannot be negative", expr.index().span());
    }
    if (TypeShapes.elementOf(container) instanceof Ty element
        && index.isIntegral()
        && cx.table.unify(index, Ty.USIZE)) {
      return element;
    }
    if (container instanceof Ty.Ref) {
      return null;
    }
    FnDef method = cx.crate.stdFn("ops::Index::index");
    Ty wanted = cx.fresh();
    Args args = Args.of(container, wanted);
    if (!cx.mayHold(TraitRef.ofMember(method, args))) {
      return null;
    }
    Span span = expr.index().span();
    cx.require(TraitRef.ofMember(method, args), span);
    cx.solve();
    cx.coercion.demand(expr.index(), index, wanted);
    Typing.Callee callee = new Typing.Callee(method, args, null);
    cx.typing.callees.put(expr, callee);
    cx.operators.record(callee, expr.span(), expr.span());
    Ty output = new Ty.Projection(cx.crate.stdAssocType("ops::Index::Output"), args);
    return cx.settle(cx.normalize(output, span));
  }

  private static boolean isNegativeLiteral(HirExpr expr) {
    return expr instanceof HirExpr.Unary(UnaryOp op, HirExpr.Lit _, _) && op == UnaryOp.NEG;
  }

  Ty offsetOf(HirExpr.OffsetOf expr) {
    Ty container = cx.written(expr.container());
    List<Integer> path = new ArrayList<>();
    Ty current = container;
    for (String name : expr.fields()) {
      current = cx.known(current, expr.span());
      if (current instanceof Ty.Adt(AdtDef def, Args args)
          && !def.isEnum()
          && def.onlyVariant().field(name) instanceof FieldDef field) {
        if (!field.isVisibleFrom(cx.owner)) {
          cx.faults.error("E0616", "the field `" + name + "` is private", expr.span());
        }
        path.add(field.index());
        current = cx.fieldType(field, args, expr.span());
      } else if (current instanceof Ty.Tuple(List<Ty> elements)
          && position(name, elements.size()) instanceof Integer index) {
        path.add(index);
        current = elements.get(index);
      } else {
        boolean isEnum = current instanceof Ty.Adt adt && adt.def().isEnum();
        String message = cx.faults.show(current) + " has no field `" + name + "`";
        return cx.faults.errorAbout(current, isEnum ? "E0658" : "E0609", message, expr.span());
      }
    }
    cx.deferred.requireSized(current, expr.span());
    cx.typing.offsets.put(expr, new ThirExpr.OffsetOf(container, path));
    return Ty.USIZE;
  }
}
