package dev.traitscope.engine.check;

import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Predicate;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TyPrinter;
import dev.traitscope.engine.types.TypeFlags;
import dev.traitscope.engine.types.Variance;
import dev.traitscope.engine.types.Variances;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Collects what making one written type a subtype of another asks of their lifetimes. */
final class Subtyping {
  /** {@code longer: shorter}; it is {@code direct} unless it follows through a free lifetime. */
  record Unmet(Region longer, Region shorter, boolean direct) {}

  /** For each lifetime, those that it must outlive. */
  private final Map<Region, Set<Region>> shorter = new LinkedHashMap<>();

  /** Why the two types cannot be related so, given what is known. */
  static Optional<String> fault(Ty sub, Ty sup, Variance variance, Outlives known) {
    Subtyping subtyping = new Subtyping();
    subtyping.relate(sub, sup, variance);
    return subtyping
        .firstUnmet(known)
        .map(unmet ->
            "`%s` may not live as long as `%s`"
                .formatted(
                    TyPrinter.SHORT.print(unmet.longer()), TyPrinter.SHORT.print(unmet.shorter())));
  }

  /** The first demand that what is known does not meet. A {@link Region.Var} is chosen freely. */
  Optional<Unmet> firstUnmet(Outlives known) {
    for (Region longer : shorter.keySet()) {
      for (Region needed : longer instanceof Region.Var ? Set.<Region>of() : reachedFrom(longer)) {
        if (!(needed instanceof Region.Var)
            && !known.holds(new Predicate.Outlives(longer, needed))) {
          return Optional.of(
              new Unmet(longer, needed, shorter.getOrDefault(longer, Set.of()).contains(needed)));
        }
      }
    }
    return Optional.empty();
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
  void relate(GenericArg sub, GenericArg sup, Variance variance) {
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
