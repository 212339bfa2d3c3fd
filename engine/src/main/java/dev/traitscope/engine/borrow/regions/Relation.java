package dev.traitscope.engine.borrow.regions;

import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.Const;
import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFlags;
import dev.traitscope.engine.types.Variances;
import java.util.List;
import java.util.Objects;

/** Turns subtyping and outlives requirements on types into constraints on their regions. */
final class Relation {
  private enum Direction {
    SUBTYPE,
    SUPERTYPE,
    EQUAL;

    Direction flipped() {
      return this == SUBTYPE ? SUPERTYPE : this == SUPERTYPE ? SUBTYPE : EQUAL;
    }
  }

  private final Constraints constraints;

  Relation(Constraints constraints) {
    this.constraints = constraints;
  }

  void subtype(Ty sub, Ty sup, Reason reason) {
    relate(sub, sup, Direction.SUBTYPE, reason);
  }

  void equal(GenericArg left, GenericArg right, Reason reason) {
    relate(left, right, Direction.EQUAL, reason);
  }

  void equal(Args left, Args right, Reason reason) {
    relateAll(left.toList(), right.toList(), Direction.EQUAL, reason);
  }

  /** Inference has made the types agree, but for aliases; where they differ, nothing is learnt. */
  private void relate(GenericArg left, GenericArg right, Direction direction, Reason reason) {
    if (!left.has(TypeFlags.REGION) || !right.has(TypeFlags.REGION)) {
      return;
    }
    switch (left) {
      case Region first when right instanceof Region second -> {
        if (direction != Direction.SUPERTYPE) {
          constraints.outlives(first, second, reason);
        }
        if (direction != Direction.SUBTYPE) {
          constraints.outlives(second, first, reason);
        }
      }
      case Ty.Ref first when right instanceof Ty.Ref second -> {
        relate(first.region(), second.region(), direction, reason);
        pointees(
            first.pointee(),
            second.pointee(),
            first.mutability().isMut() && second.mutability().isMut(),
            direction,
            reason);
      }
      case Ty.RawPtr first when right instanceof Ty.RawPtr second ->
          pointees(
              first.pointee(), second.pointee(), second.mutability().isMut(), direction, reason);
      case Ty.Adt first when right instanceof Ty.Adt second ->
          arguments(first, second, direction, reason);
      case Ty.Dyn first when right instanceof Ty.Dyn second ->
          objects(first, second, direction, reason);
      case Ty.FnPtr first when right instanceof Ty.FnPtr second -> {
        relateAll(first.sig().inputs(), second.sig().inputs(), direction.flipped(), reason);
        relate(first.sig().output(), second.sig().output(), direction, reason);
      }
      case Ty first when right instanceof Ty second && first.erased().equals(second.erased()) -> {
        boolean covariant =
            first instanceof Ty.Tuple || first instanceof Ty.Array || first instanceof Ty.Slice;
        relateAll(first.parts(), second.parts(), covariant ? direction : Direction.EQUAL, reason);
      }
      default -> {}
    }
  }

  /** A coercion may shorten an object's lifetime even behind {@code &mut}, and leaves no trace. */
  private void pointees(Ty left, Ty right, boolean mutable, Direction direction, Reason reason) {
    relate(left, right, mutable && !(left instanceof Ty.Dyn) ? Direction.EQUAL : direction, reason);
  }

  private void arguments(Ty.Adt left, Ty.Adt right, Direction direction, Reason reason) {
    if (!left.def().equals(right.def())) {
      return;
    }
    for (int index = 0; index < left.args().size(); index++) {
      GenericArg first = left.args().get(index);
      GenericArg second = right.args().get(index);
      switch (Variances.of(left.def()).get(index)) {
        case COVARIANT -> relate(first, second, direction, reason);
        case CONTRAVARIANT -> relate(first, second, direction.flipped(), reason);
        case INVARIANT ->
            relate(first, second, mayHaveBeenCoerced(first) ? direction : Direction.EQUAL, reason);
        case BIVARIANT -> {}
      }
    }
  }

  /** As with {@code Rc<RefCell<dyn Trait + 'long>>}, whose lifetime unsizing can shorten. */
  private static boolean mayHaveBeenCoerced(GenericArg arg) {
    return arg instanceof Ty.Dyn;
  }

  private void objects(Ty.Dyn left, Ty.Dyn right, Direction direction, Reason reason) {
    relate(left.region(), right.region(), direction, reason);
    if (Objects.equals(left.principal(), right.principal())) {
      equal(left.args(), right.args(), reason);
      for (Ty.Dyn.Binding binding : left.bindings()) {
        right.bindings().stream()
            .filter(other -> other.item().equals(binding.item()))
            .forEach(other -> equal(binding.value(), other.value(), reason));
      }
    }
  }

  private void relateAll(
      List<? extends GenericArg> left,
      List<? extends GenericArg> right,
      Direction direction,
      Reason reason) {
    for (int index = 0; index < Math.min(left.size(), right.size()); index++) {
      relate(left.get(index), right.get(index), direction, reason);
    }
  }

  void outlives(GenericArg subject, Region region, Reason reason) {
    if (!(region instanceof Region.Var(int shorter))) {
      return;
    }
    Components.of(
        subject,
        part -> {
          switch (part) {
            case Region longer -> constraints.outlives(longer, region, reason);
            case Ty.Opaque opaque when Components.declaredBounds(opaque).isEmpty() ->
                opaque.args().forEach(arg -> outlives(arg, region, reason));
            case Ty ty -> constraints.add(new Constraints.TypeTest(ty, shorter, reason));
            case Const _ -> {}
          }
        });
  }

  /** The regions in a type relate as the type needs them to. */
  void wellFormed(Ty ty, Reason reason) {
    Components.implied(
        ty,
        (subject, region) ->
            Components.of(
                subject,
                part -> {
                  if (part instanceof Region longer) {
                    constraints.outlives(longer, region, reason);
                  }
                }));
  }
}
