package dev.traitscope.engine.borrow.regions;

import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.types.Predicate;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.TraitRef;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks that an impl meets its trait's supertraits for all of its lifetimes, not just for some.
 */
public final class ImplRegions {
  private final ImplDef impl;
  private final RegionSupply supply;
  private final Constraints constraints = new Constraints();
  private final FreeRegions free;
  private final Obligations obligations;

  private ImplRegions(ImplDef impl) {
    this.impl = impl;
    this.supply = new RegionSupply(impl, new KnownBinders(impl));
    this.free = new FreeRegions(supply, null);
    this.obligations = new Obligations(impl, supply, new Relation(constraints, supply));
  }

  /** For an impl that the solver, which is blind to lifetimes, has accepted. */
  public static void check(ImplDef impl) {
    Signatures.implTraitRef(impl)
        .filter(header -> !impl.isNegative() && !impl.isDerived() && !header.args().hasError())
        .filter(header -> !Signatures.superPredicates(header.def()).isEmpty())
        .ifPresent(header -> new ImplRegions(impl).supertraits(header));
  }

  private void supertraits(TraitRef written) {
    TraitRef header = written.fold(supply.declared());
    free.assumeAll(obligations.assumptions());
    header.args().types().forEach(free::assumeWellFormed);
    List<Predicate> needs =
        Components.elaborated(Signatures.superPredicates(header.def())).stream()
            .map(predicate -> predicate.fold(RegionSupply.foreign()).subst(header.args()))
            .sorted(Comparator.comparing(predicate -> !(predicate instanceof Predicate.Outlives)))
            .toList();
    for (Predicate need : needs) {
      obligations.require(need, new Reason(Reason.Kind.BOUND, impl.nameSpan()));
      for (Generality generality : constraints.generalities()) {
        if (!generality.holds(constraints, free)) {
          impl.crate().diagnostics().report(generality.error(impl.nameSpan()));
          return;
        }
      }
      String code = faultCode(need);
      if (code != null) {
        String message =
            "this impl needs `"
                + need.erased().show()
                + "`, which does not hold for all of its lifetimes";
        String outlives =
            "`"
                + written.selfTy().show()
                + "` may not live as long as `"
                + header.def().name()
                + "` demands";
        impl.crate()
            .diagnostics()
            .error(code, need instanceof Predicate.Outlives ? outlives : message, impl.nameSpan());
        return;
      }
    }
  }

  private @Nullable String faultCode(Predicate need) {
    for (int longer : free.all()) {
      if (constraints.reach(longer).keySet().stream()
          .anyMatch(shorter -> free.contains(shorter) && !free.outlives(longer, shorter))) {
        return need instanceof Predicate.Outlives ? "E0478" : "E0308";
      }
    }
    for (Constraints.TypeTest test : constraints.typeTests()) {
      if (free.contains(test.region()) && !free.outlives(test.subject(), test.region())) {
        return free.typeTestCode(test.region());
      }
    }
    return null;
  }
}
