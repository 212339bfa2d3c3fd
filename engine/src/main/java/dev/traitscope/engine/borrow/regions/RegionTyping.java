package dev.traitscope.engine.borrow.regions;

import dev.traitscope.engine.hir.ClosureDef;
import dev.traitscope.engine.hir.FieldDef;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.VariantDef;
import dev.traitscope.engine.mir.CastKind;
import dev.traitscope.engine.mir.Constant;
import dev.traitscope.engine.mir.LocalDecl;
import dev.traitscope.engine.mir.MirBody;
import dev.traitscope.engine.mir.Operand;
import dev.traitscope.engine.mir.Place;
import dev.traitscope.engine.mir.Projection;
import dev.traitscope.engine.mir.Rvalue;
import dev.traitscope.engine.mir.Statement;
import dev.traitscope.engine.mir.Terminator;
import dev.traitscope.engine.mir.flow.Points;
import dev.traitscope.engine.source.Cancellation;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.syntax.ast.Mutability;
import dev.traitscope.engine.thir.ThirExpr;
import dev.traitscope.engine.types.FnSig;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFlags;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Types a body once more, now with a variable for each lifetime, to collect its constraints. */
final class RegionTyping {
  private final MirBody body;
  private final RegionSupply supply;
  private final Constraints constraints;
  private final Relation relation;
  private final Obligations obligations;
  private final List<Ty> localTypes = new ArrayList<>();
  private final Set<Integer> shaped = new HashSet<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private final List<Loan> loans = new ArrayList<>();
  private final Map<ClosureDef, Ty> closures = new LinkedHashMap<>();

  RegionTyping(
      MirBody body,
      List<Ty> signature,
      RegionSupply supply,
      Constraints constraints,
      Obligations obligations) {
    this.body = body;
    this.supply = supply;
    this.constraints = constraints;
    this.relation = new Relation(constraints);
    this.obligations = obligations;
    for (LocalDecl local : body.locals()) {
      int index = localTypes.size();
      boolean declared =
          index < signature.size() && signature.get(index).erased().equals(local.ty());
      localTypes.add(declared ? signature.get(index) : local.ty().fold(supply.renumbering()));
    }
  }

  Ty localType(int local) {
    return localTypes.get(local);
  }

  List<Diagnostic> errors() {
    return errors;
  }

  List<Loan> loans() {
    return loans;
  }

  /** The closures that the body makes, each with its type there. */
  Map<ClosureDef, Ty> closures() {
    return closures;
  }

  void run(Points points) {
    for (int point = 0; point < points.count(); point++) {
      if (points.statement(point)
              instanceof
              Statement.Note(Place place, Statement.Ascribed(Ty annotation, boolean exact), _)
          && exact) {
        takeShape(place, annotation.fold(supply.declared()));
      }
    }
    for (int point = 0; point < points.count(); point++) {
      Cancellation.poll();
      if (points.statement(point) instanceof Statement.Assign assign) {
        assign(assign, point);
      } else if (points.statement(point)
          instanceof Statement.Note(Place place, Statement.Ascribed written, Span span)) {
        ascribe(place, written, new Reason(Reason.Kind.ANNOTATION, span));
      } else if (points.terminator(point) instanceof Terminator.Call call) {
        call(call);
      }
    }
  }

  private void ascribe(Place place, Statement.Ascribed written, Reason reason) {
    Ty annotation = obligations.normalize(written.annotation().fold(supply.declared()), reason);
    if (written.exact()) {
      relation.equal(typeOf(place, reason), annotation, reason);
    } else {
      relation.subtype(typeOf(place, reason), annotation, reason);
    }
  }

  private Reason storing(Place place, Span span) {
    Reason.Kind kind;
    if (place.local() == MirBody.RESULT && !(body.owner() instanceof FnDef fn && fn.isAsync())) {
      kind =
          body.owner() instanceof FnDef || body.owner() instanceof ClosureDef
              ? Reason.Kind.RETURN
              : Reason.Kind.CONSTANT;
    } else {
      kind =
          place.isLocal() && body.local(place.local()).variable() == null
              ? Reason.Kind.PLUMBING
              : Reason.Kind.ASSIGNMENT;
    }
    return new Reason(kind, span);
  }

  private void assign(Statement.Assign assign, int point) {
    Rvalue value = assign.value();
    Ty erased = assign.place().ty();
    if (!erased.has(TypeFlags.ANY_REGION | TypeFlags.PARAM)
        && !(value instanceof Rvalue.Closure || value instanceof Rvalue.Coroutine)) {
      return;
    }
    Reason inner = new Reason(Reason.Kind.PLUMBING, assign.span());
    Ty computed =
        switch (value) {
          case Rvalue.Use use -> typeOf(use.operand(), inner);
          case Rvalue.Borrow borrow -> borrow(borrow, assign, point);
          case Rvalue.Cast cast -> cast(cast, inner.as(Reason.Kind.CAST));
          default -> aggregate(value, erased.fold(supply.renumbering()), inner);
        };
    if (value instanceof Rvalue.Use || value instanceof Rvalue.Borrow) {
      takeShape(assign.place(), computed);
    } else {
      shaped.add(assign.place().local());
    }
    relation.subtype(
        computed, typeOf(assign.place(), inner), storing(assign.place(), assign.span()));
  }

  /** A local that holds a callable keeps the binders of its annotation, or of its first value. */
  private void takeShape(Place destination, Ty value) {
    if (destination.isLocal()
        && destination.local() > body.paramCount()
        && isCallable(value)
        && value.erased().equals(destination.ty())
        && shaped.add(destination.local())) {
      localTypes.set(destination.local(), supply.likeOf(value));
    }
  }

  private static boolean isCallable(Ty ty) {
    return ty instanceof Ty.FnPtr
        || (ty instanceof Ty.Dyn object && RegionSupply.isCallTrait(object.principal()))
        || ((ty instanceof Ty.Ref || ty.isBox()) && isCallable(inner(ty)));
  }

  private Ty aggregate(Rvalue value, Ty ty, Reason reason) {
    List<Operand> operands = value.operands();
    for (int index = 0; index < operands.size(); index++) {
      Operand operand = operands.get(index);
      Ty part =
          switch (value) {
            case Rvalue.Adt adt -> fieldType(ty, adt.variant(), index, operand.ty(), reason);
            case Rvalue.Union union -> fieldType(ty, null, union.field(), operand.ty(), reason);
            case Rvalue.Array _, Rvalue.Repeat _ -> ((Ty.Array) ty).element();
            default -> fieldType(ty, null, index, operand.ty(), reason);
          };
      relation.subtype(typeOf(operand, reason), part, reason);
    }
    switch (ty) {
      case Ty.Adt adt ->
          obligations.requireBounds(adt.def(), adt.args(), reason.as(Reason.Kind.BOUND));
      case Ty.Closure closure -> closures.put(closure.def(), ty);
      case Ty.Coroutine future -> closures.put(future.def(), ty);
      default -> {}
    }
    return ty;
  }

  private Ty cast(Rvalue.Cast cast, Reason reason) {
    Ty source = typeOf(cast.operand(), reason);
    Ty target = cast.target().fold(supply.renumbering());
    if (cast.kind() == CastKind.UNSIZE) {
      obligations.unsize(source, target, reason);
    }
    return target;
  }

  /** A reborrow lasts no longer than each reference on the way, back to the nearest shared one. */
  private Ty borrow(Rvalue.Borrow borrow, Statement.Assign assign, int point) {
    Place place = borrow.place();
    Reason reason = new Reason(Reason.Kind.PLUMBING, assign.span());
    List<Ty> types = typesAlong(place, reason);
    Mutability mutability = Mutability.of(borrow.kind().isMutable());
    if (borrow.kind().isRaw()) {
      return new Ty.RawPtr(types.getLast(), mutability);
    }
    Region.Var region = supply.fresh();
    boolean lends = true;
    for (int index = place.projections().size() - 1; index >= 0 && lends; index--) {
      if (place.projections().get(index) instanceof Projection.Deref) {
        if (types.get(index) instanceof Ty.Ref through) {
          constraints.outlives(through.region(), region, reason);
        }
        lends = types.get(index) instanceof Ty.Adt || isUnique(types.get(index));
      }
    }
    if (lends) {
      loans.add(new Loan(point, place, borrow.kind(), region.id(), assign.place(), assign.span()));
    }
    return new Ty.Ref(region, types.getLast(), mutability);
  }

  private static boolean isUnique(Ty pointer) {
    return pointer instanceof Ty.Ref ref && ref.mutability().isMut();
  }

  private void call(Terminator.Call call) {
    Reason argument = new Reason(Reason.Kind.ARGUMENT, call.span());
    Reason bound = argument.as(Reason.Kind.BOUND);
    Ty callee = calleeType(call, bound);
    if (callee instanceof Ty.FnItem item) {
      obligations.requireBounds(item.def(), item.args(), bound);
      Optional.ofNullable(Generality.check(item, call.span())).ifPresent(errors::add);
      ThirExpr source = call.site().source();
      if (source != null
          && source.kind() instanceof ThirExpr.Call written
          && written.callee().kind() instanceof ThirExpr.FnItem path
          && path.userArgs() != null) {
        relation.equal(item.args(), path.userArgs().fold(supply.declared()), bound);
      }
    }
    FnSig sig = obligations.signature(callee, bound);
    if (sig == null) {
      return;
    }
    Reason plumbing = argument.as(Reason.Kind.PLUMBING);
    for (int index = 0; index < Math.min(sig.inputs().size(), call.args().size()); index++) {
      relation.subtype(typeOf(call.args().get(index), plumbing), sig.inputs().get(index), argument);
      relation.wellFormed(sig.inputs().get(index), plumbing);
    }
    shaped.add(call.destination().local());
    relation.subtype(
        sig.output(),
        typeOf(call.destination(), plumbing),
        storing(call.destination(), call.span()));
  }

  private Ty calleeType(Terminator.Call call, Reason reason) {
    Ty callee = typeOf(call.callee(), reason);
    if (call.site().syntax() == ThirExpr.CallSyntax.CLOSURE
        && callee instanceof Ty.FnItem item
        && typeOf(call.args().getFirst(), reason) instanceof Ty.Ref receiver
        && isCallable(receiver)
        && receiver.pointee().erased().equals(item.args().type(0).erased())) {
      return new Ty.FnItem(item.def(), item.args().with(0, supply.likeOf(receiver.pointee())));
    }
    return callee;
  }

  private Ty typeOf(Operand operand, Reason reason) {
    if (operand instanceof Constant.StaticAddress address) {
      Ty declared = Signatures.typeOf(address.def()).fold(RegionSupply.foreign());
      return address.ty() instanceof Ty.RawPtr pointer
          ? new Ty.RawPtr(declared, pointer.mutability())
          : new Ty.Ref(RegionSupply.STATIC, declared, Mutability.NOT);
    }
    return operand.source() == null
        ? operand.ty().fold(supply.renumbering())
        : typeOf(operand.source(), reason);
  }

  private Ty typeOf(Place place, Reason reason) {
    return place.isLocal() ? localType(place.local()) : typesAlong(place, reason).getLast();
  }

  /** The local's type, and that after each projection. */
  private List<Ty> typesAlong(Place place, Reason reason) {
    List<Ty> types = new ArrayList<>(List.of(localType(place.local())));
    VariantDef variant = null;
    for (Projection step : place.projections()) {
      Ty base = types.getLast();
      Ty next =
          switch (step) {
            case Projection.Downcast _ -> base;
            case Projection.Field field ->
                fieldType(base, variant, field.index(), step.ty(), reason);
            case Projection.Subslice _ when step.ty() instanceof Ty.Array part ->
                new Ty.Array(inner(base), part.length());
            case Projection.Subslice _ -> base;
            case Projection.Deref _, Projection.Index _, Projection.ConstantIndex _ -> inner(base);
          };
      types.add(next.erased().equals(step.ty()) ? next : step.ty());
      variant = step instanceof Projection.Downcast cast ? cast.variant() : null;
    }
    return types;
  }

  /** What a pointer points at, or an array holds. */
  private static Ty inner(Ty container) {
    return container.parts().stream()
        .filter(Ty.class::isInstance)
        .map(Ty.class::cast)
        .findFirst()
        .orElse(Ty.ERROR);
  }

  private Ty fieldType(Ty base, @Nullable VariantDef variant, int index, Ty erased, Reason reason) {
    if (!erased.has(TypeFlags.ANY_REGION)) {
      return erased;
    }
    return switch (base) {
      case Ty.Tuple tuple -> tuple.elements().get(index);
      case Ty.Closure closure -> closure.captures().get(index);
      case Ty.Coroutine future -> future.captures().get(index);
      case Ty.Adt adt -> {
        FieldDef field =
            Objects.requireNonNullElseGet(variant, adt.def()::onlyVariant).fields().get(index);
        yield obligations.normalize(RegionSupply.fieldType(field, adt.args()), reason);
      }
      default -> erased;
    };
  }
}
