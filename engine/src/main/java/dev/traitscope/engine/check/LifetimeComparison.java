package dev.traitscope.engine.check;

import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.hir.TypeAliasDef;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.FnSig;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.TraitRef;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFlags;
import dev.traitscope.engine.types.TypeFolder;
import dev.traitscope.engine.types.Variance;

/**
 * Checks that a method accepts every lifetime that its trait's declaration does, and returns what
 * lives as long. The method's own lifetimes may be chosen freely to make that so.
 */
final class LifetimeComparison {
  private final FnDef provided;
  private final TraitRef ref;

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
    Subtyping subtyping = new Subtyping();
    for (int index = 0; index < actual.inputs().size(); index++) {
      known.implyFrom(expected.inputs().get(index));
      subtyping.relate(
          expected.inputs().get(index), actual.inputs().get(index), Variance.COVARIANT);
    }
    known.implyFrom(expected.output());
    subtyping.relate(actual.output(), expected.output(), Variance.COVARIANT);
    subtyping
        .firstUnmet(known)
        .ifPresent(unmet -> {
          String message = "the lifetimes of `" + provided + "` are stricter than the trait allows";
          Errors.report(provided, unmet.direct() ? "E0308" : null, message, provided.nameSpan());
        });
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
}
