package dev.traitscope.engine.borrow.regions;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FieldDef;
import dev.traitscope.engine.hir.VariantDef;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.Clause;
import dev.traitscope.engine.types.Const;
import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Predicate;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.Supertraits;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFlags;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Breaks types into the parts that decide what they outlive, and when they are well formed. */
final class Components {
  private static final int DEFINITION_DEPTH_LIMIT = 6;

  private Components() {}

  /** A type outlives a region if each of these does: its regions, parameters and aliases. */
  static void of(GenericArg subject, Consumer<GenericArg> visitor) {
    switch (subject) {
      case Region _, Ty.Param _, Ty.Projection _, Ty.Opaque _ -> visitor.accept(subject);
      case Ty.Closure closure -> of(closure.capturesTy(), visitor);
      case Ty.Coroutine future -> of(future.capturesTy(), visitor);
      case Ty.FnItem _, Ty.FnPtr _, Const _ -> {}
      case Ty ty -> ty.parts().forEach(part -> of(part, visitor));
    }
  }

  /** The regions that an alias is declared to outlive, as in {@code impl Trait + 'a}. */
  static List<Region> declaredBounds(Ty alias) {
    List<Region> regions = new ArrayList<>();
    for (Predicate bound : itemBounds(alias)) {
      if (bound instanceof Predicate.Outlives(Ty subject, Region region)
          && subject.erased().equals(alias.erased())) {
        regions.add(region);
      }
    }
    return regions;
  }

  /** All that the declaration of an alias promises about it. */
  static List<Predicate> itemBounds(Ty alias) {
    return switch (alias) {
      case Ty.Opaque opaque -> instantiate(Signatures.itemBounds(opaque.def()), opaque.args());
      case Ty.Projection projection ->
          instantiate(Signatures.itemBounds(projection.item()), projection.args());
      default -> List.of();
    };
  }

  /** What a {@code dyn} type says of the type behind it. */
  static List<Predicate> objectBounds(Ty.Dyn object, Ty self) {
    List<Predicate> bounds = new ArrayList<>();
    object.principalFor(self).ifPresent(ref -> bounds.add(new Predicate.Trait(ref)));
    for (Ty.Dyn.Binding binding : object.bindings()) {
      Args args = Args.of(self).concat(binding.traitArgs());
      bounds.add(
          new Predicate.Projection(new Ty.Projection(binding.item(), args), binding.value()));
    }
    return bounds;
  }

  /** What the clauses say, with all that their supertraits add. */
  static List<Predicate> elaborated(List<Clause> clauses) {
    return Supertraits.elaborate(clauses.stream().map(Clause::predicate).toList());
  }

  private static List<Predicate> instantiate(List<Clause> clauses, Args args) {
    return elaborated(clauses).stream()
        .map(predicate -> predicate.fold(RegionSupply.foreign()).subst(args))
        .toList();
  }

  /** What has to outlive what for the type to exist: {@code T: 'a} for {@code &'a T}. */
  static void implied(Ty ty, BiConsumer<GenericArg, Region> visitor) {
    implied(ty, visitor, new HashSet<>(), DEFINITION_DEPTH_LIMIT);
  }

  private static void implied(
      Ty ty, BiConsumer<GenericArg, Region> visitor, Set<Ty> seen, int fuel) {
    if (!ty.has(TypeFlags.REGION) || ty instanceof Ty.FnPtr || !seen.add(ty)) {
      return;
    }
    switch (ty) {
      case Ty.Ref ref -> visitor.accept(ref.pointee(), ref.region());
      case Ty.Projection projection -> written(projection.item(), projection.args(), visitor);
      case Ty.Adt adt
          when fuel > 0 && adt.args().toList().stream().anyMatch(Region.class::isInstance) -> {
        written(adt.def(), adt.args(), visitor);
        for (VariantDef variant : adt.def().variants()) {
          for (FieldDef field : variant.fields()) {
            implied(RegionSupply.fieldType(field, adt.args()), visitor, seen, fuel - 1);
          }
        }
      }
      case Ty.Adt adt -> written(adt.def(), adt.args(), visitor);
      default -> {}
    }
    for (GenericArg part : ty.parts()) {
      if (part instanceof Ty inner) {
        implied(inner, visitor, seen, fuel);
      }
    }
  }

  private static void written(Def def, Args args, BiConsumer<GenericArg, Region> visitor) {
    for (Clause clause : Signatures.predicatesOf(def)) {
      if (clause.predicate() instanceof Predicate.Outlives
          && clause.predicate().fold(RegionSupply.foreign()).subst(args)
              instanceof Predicate.Outlives bound) {
        visitor.accept(bound.subject(), bound.region());
      }
    }
  }
}
