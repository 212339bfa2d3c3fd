package dev.traitscope.engine.borrow.regions;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.hir.TypeAliasDef;
import dev.traitscope.engine.mir.TypeFacts;
import dev.traitscope.engine.solve.ImplSource;
import dev.traitscope.engine.solve.Impls;
import dev.traitscope.engine.solve.ParamEnv;
import dev.traitscope.engine.solve.Traits;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.Clause;
import dev.traitscope.engine.types.FnSig;
import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Predicate;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.Supertraits;
import dev.traitscope.engine.types.TraitRef;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFlags;
import dev.traitscope.engine.types.TypeFolder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Goes over what the solver has proved, this time with lifetimes. The solver says which impl
 * applies; matching that impl's header and bounds again yields the constraints.
 */
final class Obligations {
  private static final int DEPTH_LIMIT = 24;
  private static final Set<String> BLIND_TO_LIFETIMES =
      Set.of("Sized", "Debug", "Display", "Unsize", "CoerceUnsized");

  private final ParamEnv env;
  private final RegionSupply supply;
  private final Relation relation;
  private final List<Predicate> assumptions;
  private final Set<TraitRef> proven = new HashSet<>();
  private final Map<Ty.Projection, Ty> projected = new HashMap<>();
  private int depth;
  private boolean inForAll;

  Obligations(Def item, RegionSupply supply, Relation relation) {
    this.env = TypeFacts.in(item).env();
    this.supply = supply;
    this.relation = relation;

    this.assumptions =
        Components.elaborated(Signatures.predicatesOf(item)).stream()
            .map(predicate -> predicate.fold(supply.declared()))
            .toList();
  }

  /** The item's where clauses, with all that their supertraits add. */
  List<Predicate> assumptions() {
    return assumptions;
  }

  void requireBounds(Def def, Args args, Reason reason) {
    for (Clause clause : Signatures.predicatesOf(def)) {
      require(clause.predicate().fold(RegionSupply.foreign()).subst(args), reason);
    }
  }

  void require(Predicate predicate, Reason reason) {
    if (!predicate.has(TypeFlags.REGION | TypeFlags.PARAM)) {
      return;
    }
    Set<Region> lifetimes =
        predicate instanceof Predicate.Outlives ? Set.of() : Binders.unclaimed(predicate.parts());
    boolean outer = inForAll;
    inForAll |= !lifetimes.isEmpty();
    relation.forAll(
        lifetimes, predicate, reason, choice -> requireInstance(predicate.fold(choice), reason));
    inForAll = outer;
  }

  private void requireInstance(Predicate predicate, Reason reason) {
    switch (predicate) {
      case Predicate.Outlives(GenericArg subject, Region region) ->
          relation.outlives(
              subject instanceof Ty ty ? normalize(ty, reason) : subject, region, reason);
      case Predicate.Trait(TraitRef ref) -> trait(ref, reason);
      case Predicate.Projection(Ty.Projection projection, Ty value) ->
          relation.equal(normalize(projection, reason), normalize(value, reason), reason);
      case Predicate.NormalizesTo _, Predicate.WellFormed _ -> {}
    }
  }

  private void trait(TraitRef written, Reason reason) {
    TraitDef trait = written.def();
    if (trait.isAuto() || (trait.crate().isStd() && BLIND_TO_LIFETIMES.contains(trait.name()))) {
      return;
    }
    TraitRef goal = written.fold(normalizer(reason));
    if (depth >= DEPTH_LIMIT || !proven.add(goal)) {
      return;
    }
    depth++;
    List<TraitRef> given = new ArrayList<>();
    for (Predicate bound : boundsOn(goal.selfTy())) {
      if (bound instanceof Predicate.Trait(TraitRef ref)
          && ref.def().equals(trait)
          && sameErased(ref.args(), goal.args())) {
        given.add(ref);
      }
    }
    if (given.size() == 1 && !mayGiveWay(given.getFirst())) {
      Args args = given.getFirst().args();
      relation.equal(args.fold(supply.asFresh(Binders.unclaimed(args))), goal.args(), reason);
    } else if (given.isEmpty() && call(goal, reason) == null) {
      Selected _ = impl(goal, reason);
    }
    depth--;
  }

  /** A bound for one lifetime gives way to an impl, if the goal is for all of them. */
  private boolean mayGiveWay(TraitRef assumed) {
    return inForAll
        && Binders.unclaimed(assumed.args()).isEmpty()
        && !Impls.forSelf(env.crate(), assumed.def(), assumed.selfTy().erased()).isEmpty();
  }

  private List<Predicate> boundsOn(Ty self) {
    if (self instanceof Ty.Dyn object
        && Binders.mayBind(object)
        && !Binders.isCallTrait(object.principal())) {
      Ty.Dyn instance = (Ty.Dyn) object.fold(supply.asFresh(Binders.boundBy(object)));
      return Supertraits.elaborate(Components.objectBounds(instance, object));
    }
    return self instanceof Ty.Projection || self instanceof Ty.Opaque
        ? Stream.concat(assumptions.stream(), Components.itemBounds(self).stream())
            .distinct()
            .toList()
        : assumptions;
  }

  private boolean sameErased(Args written, Args goal) {
    return Traits.normalize(env, written.erased()).equals(goal.erased());
  }

  /** The result, if the goal is a call of something that the language itself makes callable. */
  private @Nullable Ty call(TraitRef goal, Reason reason) {
    FnSig sig = Binders.isCallTrait(goal.def()) ? signature(goal.selfTy(), reason) : null;
    if (sig == null) {
      return null;
    }
    relation.subtype(goal.args().type(1), new Ty.Tuple(sig.inputs()), reason);
    return sig.output();
  }

  /** The signature for one call; null if the type has none. */
  @Nullable FnSig signature(Ty callee, Reason reason) {
    return switch (callee) {
      case Ty.FnItem item ->
          Signatures.fnSig(item.def())
              .fold(supply.lateAsFresh())
              .subst(item.args())
              .fold(normalizer(reason));
      case Ty.Closure closure -> supply.forOneCall(closure.sig());
      default -> {
        supply.binders().note(callee);
        yield Binders.callSignature(callee) instanceof FnSig sig ? supply.forOneCall(sig) : null;
      }
    };
  }

  private record Selected(ImplDef impl, Args args) {}

  private @Nullable Selected impl(TraitRef goal, Reason reason) {
    if (!(Traits.select(env, goal.erased()).orElse(null) instanceof ImplSource.Impl source)) {
      return null;
    }
    Args header =
        Signatures.implTraitRef(source.def()).orElseThrow().args().fold(RegionSupply.foreign());
    List<GenericArg> args =
        new ArrayList<>(source.args().erased().fold(supply.renumbering()).toList());
    for (int index = 0; index < header.size(); index++) {
      bind(header.get(index), goal.args().get(index), args);
    }
    Selected selected = new Selected(source.def(), Args.of(args));
    relation.equal(header.subst(selected.args()), goal.args(), reason);
    requireBounds(selected.impl(), selected.args(), reason);
    return selected;
  }

  /**
   * Takes an impl's arguments straight from the goal, so that inner goals repeat and are cached.
   */
  private static void bind(GenericArg pattern, GenericArg actual, List<GenericArg> args) {
    switch (pattern) {
      case Ty.Param param -> args.set(param.index(), actual);
      case Region.Param param -> args.set(param.index(), actual);
      case Ty.Projection _ -> {}
      case Ty ty when actual instanceof Ty other && ty.parts().size() == other.parts().size() -> {
        for (int index = 0; index < ty.parts().size(); index++) {
          bind(ty.parts().get(index), other.parts().get(index), args);
        }
      }
      default -> {}
    }
  }

  Ty normalize(Ty ty, Reason reason) {
    return ty.fold(normalizer(reason));
  }

  private TypeFolder normalizer(Reason reason) {
    return TypeFolder.mappingTypes(
        TypeFlags.PROJECTION,
        ty -> ty instanceof Ty.Projection projection ? project(projection, reason) : ty);
  }

  private Ty project(Ty.Projection projection, Reason reason) {
    Ty known = projected.get(projection);
    if (known != null) {
      return known;
    }
    Ty erased = Traits.normalize(env, projection.erased());
    if (erased.equals(projection.erased())) {
      return projection;
    }
    if (!erased.has(TypeFlags.ANY_REGION) || depth >= DEPTH_LIMIT) {
      return erased;
    }
    projected.put(projection, erased);
    depth++;
    Ty value = valueOf(projection, reason);
    Ty normalized = value == null ? erased : normalize(value, reason);
    depth--;
    Ty answer = normalized.erased().equals(erased) ? normalized : erased;
    projected.put(projection, answer);
    return answer;
  }

  private @Nullable Ty valueOf(Ty.Projection projection, Reason reason) {
    List<Predicate.Projection> given = new ArrayList<>();
    for (Predicate bound : boundsOn(projection.selfTy())) {
      if (bound instanceof Predicate.Projection equality
          && equality.projection().item().equals(projection.item())
          && sameErased(equality.projection().args(), projection.args())) {
        given.add(equality);
      }
    }
    if (given.size() == 1 && !mayGiveWay(given.getFirst().projection().traitRef())) {
      TypeFolder instance = supply.asFresh(Binders.unclaimed(given.getFirst().projection().args()));
      relation.equal(
          given.getFirst().projection().args().fold(instance), projection.args(), reason);
      return given.getFirst().value().fold(instance);
    }
    return given.isEmpty() ? builtInOrImplemented(projection, reason) : null;
  }

  private @Nullable Ty builtInOrImplemented(Ty.Projection projection, Reason reason) {
    TraitRef goal = projection.traitRef();
    if (goal.selfTy() instanceof Ty.Dyn object && !Binders.isCallTrait(object.principal())) {
      for (Ty.Dyn.Binding binding : object.bindings()) {
        if (binding.item().equals(projection.item())) {
          return binding.value().fold(RegionSupply.foreign());
        }
      }
    }
    if (goal.selfTy() instanceof Ty.Coroutine future
        && goal.def().equals(goal.def().crate().findStdItem("future::Future"))) {
      return future.output();
    }
    Ty result = call(goal, reason);
    Selected selected = result == null ? impl(goal, reason) : null;
    TypeAliasDef item =
        selected == null ? null : selected.impl().typeItem(projection.item().name());
    if (selected == null || item == null) {
      return result;
    }
    Args args = selected.args().concat(projection.args().skip(goal.args().size()));
    return Signatures.typeOf(item).fold(RegionSupply.foreign()).subst(args);
  }
}
