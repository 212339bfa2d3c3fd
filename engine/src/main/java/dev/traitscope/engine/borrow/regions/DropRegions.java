package dev.traitscope.engine.borrow.regions;

import dev.traitscope.engine.hir.FieldDef;
import dev.traitscope.engine.hir.VariantDef;
import dev.traitscope.engine.mir.TypeFacts;
import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFlags;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The drop check: which of a type's lifetimes must still be alive when a value is dropped. */
final class DropRegions {
  private static final int DEPTH_LIMIT = 16;

  private final TypeFacts types;
  private final Consumer<Region> visitor;
  private final Set<Ty> seen = new HashSet<>();

  private DropRegions(TypeFacts types, Consumer<Region> visitor) {
    this.types = types;
    this.visitor = visitor;
  }

  static void onDrop(Ty ty, TypeFacts types, Consumer<Region> visitor) {
    new DropRegions(types, visitor).visit(ty, DEPTH_LIMIT);
  }

  /** Those that must be alive for any other use. An alias with a bound needs only that. */
  static void onUse(GenericArg arg, Consumer<Region> visitor) {
    if (arg instanceof Region region) {
      visitor.accept(region);
    } else if (arg instanceof Ty ty && ty.has(TypeFlags.REGION)) {
      List<Region> bounds = Components.declaredBounds(ty);
      bounds.stream().filter(bound -> !bound.equals(RegionSupply.STATIC)).forEach(visitor);
      if (bounds.isEmpty()) {
        ty.parts().forEach(part -> onUse(part, visitor));
      }
    }
  }

  private void visit(Ty ty, int fuel) {
    if (fuel == 0 || !ty.has(TypeFlags.REGION) || !seen.add(ty)) {
      return;
    }
    switch (ty) {
      case Ty.Adt adt -> adt(adt, fuel - 1);
      case Ty.Tuple tuple -> tuple.elements().forEach(element -> visit(element, fuel));
      case Ty.Array array when types.needsDrop(ty.erased()) -> visit(array.element(), fuel);
      case Ty.Slice slice -> visit(slice.element(), fuel);
      case Ty.Closure closure -> visit(closure.capturesTy(), fuel);
      case Ty.Coroutine future -> onUse(future.capturesTy(), visitor);
      case Ty.Dyn _, Ty.Opaque _, Ty.Projection _ -> onUse(ty, visitor);
      default -> {}
    }
  }

  /** std's containers promise to do nothing with their elements but drop them. */
  private void adt(Ty.Adt adt, int fuel) {
    boolean hasDestructor = TypeFacts.hasDestructor(adt.def());
    if (hasDestructor && !adt.def().crate().isStd()) {
      onUse(adt, visitor);
    } else if (hasDestructor || adt.isStdAdt("marker::PhantomData")) {
      for (GenericArg arg : adt.args()) {
        if (arg instanceof Ty owned) {
          visit(owned, fuel);
        } else {
          onUse(arg, visitor);
        }
      }
    } else if (!adt.isStdAdt("mem::ManuallyDrop") && !adt.def().isUnion()) {
      for (VariantDef variant : adt.def().variants()) {
        for (FieldDef field : variant.fields()) {
          if (!Signatures.typeOf(field).has(TypeFlags.PROJECTION)) {
            visit(RegionSupply.fieldType(field, adt.args()), fuel);
          }
        }
      }
    }
  }
}
