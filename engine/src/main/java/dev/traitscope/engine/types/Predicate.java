package dev.traitscope.engine.types;

import dev.traitscope.engine.hir.TraitDef;

/** Something that a where clause can say, or that the solver can be asked. */
public sealed interface Predicate {
  /** {@code T: Trait<A>}. */
  record Trait(TraitRef ref) implements Predicate {}

  /** {@code <T as Trait>::Item == value}. */
  record Projection(Ty.Projection projection, Ty value) implements Predicate {}

  /** {@code T: 'region} or {@code 'a: 'region}. The solver takes it as true. */
  record Outlives(GenericArg subject, Region region) implements Predicate {}

  /** An alias, which is a projection or a trait method's {@code impl Trait}, comes to a value. */
  record NormalizesTo(Ty alias, Ty value) implements Predicate {}

  /** The type's arguments meet the bounds that its definition asks for, and so on inside. */
  record WellFormed(Ty ty) implements Predicate {}

  static Predicate trait(TraitDef def, GenericArg... args) {
    return new Trait(TraitRef.of(def, args));
  }

  /**
   * Stands for a bound that is unknown or faulty. It holds, and makes what it might settle unknown.
   */
  static Predicate unknownBound(Ty subject, Ty error) {
    return new WellFormed(Ty.tuple(subject, error));
  }

  default Predicate fold(TypeFolder folder) {
    if (!has(folder.interest())) {
      return this;
    }
    return switch (this) {
      case Trait(TraitRef ref) -> new Trait(ref.fold(folder));
      case Projection(Ty.Projection projection, Ty value) ->
          new Projection(
              new Ty.Projection(projection.item(), projection.args().fold(folder)),
              value.fold(folder));
      case Outlives(GenericArg subject, Region region) ->
          new Outlives(subject.fold(folder), region.fold(folder));
      case NormalizesTo(Ty alias, Ty value) ->
          new NormalizesTo(alias.foldParts(folder), value.fold(folder));
      case WellFormed(Ty ty) -> new WellFormed(ty.fold(folder));
    };
  }

  /** The types, regions and constants that this speaks of. */
  default Args parts() {
    return switch (this) {
      case Trait(TraitRef ref) -> ref.args();
      case Projection(Ty.Projection projection, Ty value) ->
          projection.args().concat(Args.of(value));
      case Outlives(GenericArg subject, Region region) -> Args.of(subject, region);
      case NormalizesTo(Ty alias, Ty value) -> Args.of(alias.parts()).concat(Args.of(value));
      case WellFormed(Ty ty) -> Args.of(ty);
    };
  }

  default boolean has(int anyOfFlags) {
    return parts().has(anyOfFlags);
  }

  default Predicate subst(Args args) {
    return fold(TypeFolder.substituting(args));
  }

  default Predicate erased() {
    return fold(TypeFolder.ERASER);
  }

  default String show() {
    return TyPrinter.SHORT.print(this);
  }
}
