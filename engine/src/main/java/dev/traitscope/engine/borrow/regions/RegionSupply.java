package dev.traitscope.engine.borrow.regions;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FieldDef;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.FnSig;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFlags;
import dev.traitscope.engine.types.TypeFolder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes the region variables of one item and of the closures in it, and puts them into types. */
final class RegionSupply {
  static final Region.Var STATIC = new Region.Var(0);

  /** Lasts for the whole of the item's body, and is outlived by every lifetime of its signature. */
  static final Region.Var BODY = new Region.Var(1);

  private final ClosureShapes closures;
  private final Map<Region, Region.Var> declared = new HashMap<>();
  private final Map<Integer, Region> named = new LinkedHashMap<>();
  private int count = 2;

  RegionSupply(Def item) {
    this.closures = new ClosureShapes(item);
    named.put(STATIC.id(), Region.STATIC);
  }

  Region.Var fresh() {
    return new Region.Var(count++);
  }

  /** {@code 'static} and the item's lifetime parameters, by their variables. */
  Map<Integer, Region> named() {
    return named;
  }

  /** Replaces the item's own lifetimes by their variables, and those left out by new ones. */
  TypeFolder declared() {
    return new Renumbering(region ->
        switch (region) {
          case Region.Static _ -> STATIC;
          case Region.Param param -> variableOf(new Region.Param(param.index(), ""), region);
          case Region.Late late -> variableOf(new Region.Late(late.index(), ""), region);
          case Region.Erased _, Region.Bound _, Region.Var _ -> region;
        });
  }

  private Region.Var variableOf(Region key, Region region) {
    Region.Var variable = declared.computeIfAbsent(key, _ -> fresh());
    named.putIfAbsent(variable.id(), region);
    return variable;
  }

  /** Gives an inferred type a new variable for each lifetime that can be tracked. */
  TypeFolder renumbering() {
    return new Renumbering(UnaryOperator.identity());
  }

  /**
   * For one call of a function: a new variable for each late lifetime. Apply it before its args.
   */
  TypeFolder lateAsFresh() {
    Map<Integer, Region> made = new HashMap<>();
    return TypeFolder.mappingRegions(region ->
        switch (region) {
          case Region.Static _ -> STATIC;
          case Region.Late late -> made.computeIfAbsent(late.index(), _ -> fresh());
          default -> region;
        });
  }

  /** For one use of a higher-ranked signature or bound. */
  TypeFolder boundAsFresh() {
    Map<Region, Region> made = new HashMap<>();
    return outsideBinders(region ->
        region instanceof Region.Bound ? made.computeIfAbsent(region, _ -> fresh()) : region);
  }

  /** The same type with new variables, which keeps what is known of its higher-ranked parts. */
  Ty likeOf(Ty ty) {
    return ty.fold(
        TypeFolder.mappingRegions(region -> region instanceof Region.Var ? fresh() : region));
  }

  /** A field's type in one instance of its struct or enum. */
  static Ty fieldType(FieldDef field, Args args) {
    return Signatures.typeOf(field)
        .fold(
            TypeFolder.mappingRegions(region -> region instanceof Region.Static ? STATIC : region))
        .subst(args);
  }

  /** For another item's bounds and types, before their arguments are put in. */
  static TypeFolder foreign() {
    return TypeFolder.mappingRegions(region ->
        switch (region) {
          case Region.Static _ -> STATIC;
          case Region.Bound _, Region.Late _ -> Region.ERASED;
          default -> region;
        });
  }

  /** Maps regions, but not inside the types that may bind some of their own. */
  private static TypeFolder outsideBinders(UnaryOperator<Region> mapping) {
    return new TypeFolder() {
      @Override
      public int interest() {
        return TypeFlags.ANY_REGION;
      }

      @Override
      public Ty foldTy(Ty ty) {
        return switch (ty) {
          case Ty.FnPtr _, Ty.Closure _ -> ty;
          case Ty.Dyn dyn -> withRegion(dyn, mapping.apply(dyn.region()));
          default -> ty.foldParts(this);
        };
      }

      @Override
      public Region foldRegion(Region region) {
        return mapping.apply(region);
      }
    };
  }

  private static Ty.Dyn withRegion(Ty.Dyn dyn, Region region) {
    return new Ty.Dyn(dyn.principal(), dyn.args(), dyn.bindings(), dyn.autoTraits(), region);
  }

  static Set<Integer> variablesIn(Ty ty) {
    Set<Integer> found = new TreeSet<>();
    ty.walk(part -> {
      if (part instanceof Region.Var(int id)) {
        found.add(id);
      }
    });
    return found;
  }

  /** That of a {@code dyn Fn(..)} or its kin. */
  static @Nullable FnSig callSignature(Ty.Dyn object) {
    return (isCallTrait(object.principal())
            && object.args().type(0) instanceof Ty.Tuple inputs
            && object.bindings().size() == 1)
        ? FnSig.of(inputs.elements(), object.bindings().getFirst().value())
        : null;
  }

  static boolean isCallTrait(@Nullable TraitDef trait) {
    return trait != null
        && trait.crate().isStd()
        && Set.of("Fn", "FnMut", "FnOnce").contains(trait.name());
  }

  private final class Renumbering implements TypeFolder {
    private final UnaryOperator<Region> written;

    Renumbering(UnaryOperator<Region> written) {
      this.written = written;
    }

    @Override
    public int interest() {
      return TypeFlags.ANY_REGION;
    }

    @Override
    public Region foldRegion(Region region) {
      return region instanceof Region.Erased ? fresh() : written.apply(region);
    }

    @Override
    public Ty foldTy(Ty ty) {
      return switch (ty) {
        case Ty.FnPtr _ -> ty.fold(TypeFolder.mappingRegions(written));
        case Ty.Dyn dyn when mayBind(dyn) ->
            withRegion(
                (Ty.Dyn) dyn.fold(TypeFolder.mappingRegions(written)), foldRegion(dyn.region()));
        case Ty.Closure closure ->
            new Ty.Closure(
                closure.def(),
                closure.args(),
                closure.kindTy(),
                new Ty.FnPtr(closures.signature(closure, this)),
                closure.capturesTy().fold(this));
        case Ty.Coroutine future ->
            new Ty.Coroutine(
                future.def(),
                future.args(),
                future.output().fold(this),
                future.capturesTy().fold(this));
        default -> ty.foldParts(this);
      };
    }

    private static boolean mayBind(Ty.Dyn dyn) {
      return isCallTrait(dyn.principal()) || dyn.args().has(TypeFlags.ANY_REGION);
    }
  }
}
