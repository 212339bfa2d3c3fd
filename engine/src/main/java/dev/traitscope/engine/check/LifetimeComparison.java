package dev.traitscope.engine.check;

import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.hir.TypeAliasDef;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.FnSig;
import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Predicate;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.TraitRef;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFlags;
import dev.traitscope.engine.types.TypeFolder;
import dev.traitscope.engine.types.Variance;
import dev.traitscope.engine.types.Variances;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks that a method accepts every lifetime that its trait's declaration does, and returns what
 * lives as long. The method's own lifetimes may be chosen freely to make that so.
 */
final class LifetimeComparison {
  private final FnDef provided;
  private final TraitRef ref;

  /** For each lifetime, those that it must outlive. */
  private final Map<Region, Set<Region>> shorter = new LinkedHashMap<>();

  LifetimeComparison(FnDef provided, TraitRef ref) {
    this.provided = provided;
    this.ref = ref;
  }

  /** {@code declared} is in the method's terms, and {@code known} is what it lets one assume. */
  void check(FnSig declared, Outlives known) {
    TypeFolder values = TypeFolder.mappingTypes(TypeFlags.PROJECTION, this::ownValue);
    FnSig expected = declared.fold(values);
    FnSig actual =
        Signatures.fnSig(provided)
            .fold(values)
            .fold(
                TypeFolder.mappingRegions(
                    r -> r instanceof Region.Late late ? new Region.Var(late.index()) : r));
    for (int index = 0; index < actual.inputs().size(); index++) {
      known.implyFrom(expected.inputs().get(index));
      relate(expected.inputs().get(index), actual.inputs().get(index), Variance.COVARIANT);
    }
    known.implyFrom(expected.output());
    relate(actual.output(), expected.output(), Variance.COVARIANT);
    for (Region longer : shorter.keySet()) {
      for (Region needed : longer instanceof Region.Var ? Set.<Region>of() : reachedFrom(longer)) {
        if (!(needed instanceof Region.Var)
            && !known.holds(new Predicate.Outlives(longer, needed))) {
          String code = shorter.getOrDefault(longer, Set.of()).contains(needed) ? "E0308" : null;
          String message = "the lifetimes of `" + provided + "` are stricter than the trait allows";
          Errors.report(provided, code, message, provided.nameSpan());
          return;
        }
      }
    }
  }

  /** The solver would erase lifetimes, so this impl's associated types are put in by hand. */
  private Ty ownValue(Ty ty) {
    if (ty instanceof Ty.Projection alias
        && alias.traitRef().equals(ref)
        && provided.parent() instanceof ImplDef impl
        && impl.typeItem(alias.item().name()) instanceof TypeAliasDef value) {
      Args own = alias.args().skip(ref.args().size());
      return Signatures.typeOf(value).subst(Signatures.genericsOf(impl).identity().concat(own));
    }
    return ty;
  }

  private Set<Region> reachedFrom(Region start) {
    Set<Region> reached = new LinkedHashSet<>();
    Deque<Region> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      for (Region next : shorter.getOrDefault(open.remove(), Set.of())) {
        if (reached.add(next) && next instanceof Region.Var) {
          open.add(next);
        }
      }
    }
    return reached;
  }

  /**
   * Makes {@code sub} a subtype of {@code sup}. Aliases and binders are given the benefit of the
   * doubt.
   */
  private void relate(GenericArg sub, GenericArg sup, Variance variance) {
    switch (sub) {
      case Region region when sup instanceof Region other -> {
        if (variance == Variance.COVARIANT || variance == Variance.INVARIANT) {
          outlive(region, other);
        }
        if (variance == Variance.CONTRAVARIANT || variance == Variance.INVARIANT) {
          outlive(other, region);
        }
      }
      case Ty.Ref pointer when sup instanceof Ty.Ref other -> {
        relate(pointer.region(), other.region(), variance);
        Variance inner = pointer.mutability().isMut() ? Variance.INVARIANT : Variance.COVARIANT;
        relate(pointer.pointee(), other.pointee(), variance.then(inner));
      }
      case Ty.Adt adt when sup instanceof Ty.Adt other && adt.def().equals(other.def()) -> {
        for (int index = 0; adt.has(TypeFlags.REGION) && index < adt.args().size(); index++) {
          relate(
              adt.args().get(index),
              other.args().get(index),
              variance.then(Variances.of(adt.def()).get(index)));
        }
      }
      case Ty.Dyn dyn when sup instanceof Ty.Dyn other ->
          relate(dyn.region(), other.region(), variance);
      case Ty.Slice slice when sup instanceof Ty.Slice other ->
          relate(slice.element(), other.element(), variance);
      case Ty.Array array when sup instanceof Ty.Array other ->
          relate(array.element(), other.element(), variance);
      case Ty.Tuple(List<Ty> parts) when sup instanceof Ty.Tuple(List<Ty> others) -> {
        for (int index = 0; index < Math.min(parts.size(), others.size()); index++) {
          relate(parts.get(index), others.get(index), variance);
        }
      }
      default -> {}
    }
  }

  private void outlive(Region longer, Region other) {
    shorter.computeIfAbsent(longer, _ -> new LinkedHashSet<>()).add(other);
  }
}
