package dev.traitscope.engine.borrow.regions;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.types.FnSig;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFolder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recovers what the function pointers and {@code dyn} types of one item's body bind, which
 * inference erased. Each such type comes from a declaration, so a first pass over the body notes
 * the declared ones that it meets. Where all that erase alike agree, a second pass follows them.
 */
final class KnownBinders {
  private final Def item;
  private final Map<Ty, Ty> models = new LinkedHashMap<>();
  private final Set<Ty> disputed = new HashSet<>();
  private boolean wanted;
  private boolean complete;

  KnownBinders(Def item) {
    this.item = item;
  }

  void note(Ty ty) {
    if (complete || !Binders.mayBind(ty) || Binders.isErased(ty)) {
      return;
    }
    Ty declared = ty instanceof Ty.Dyn object ? Binders.withRegion(object, Region.ERASED) : ty;
    Ty erased = declared.erased();
    if (!Binders.areAlike(declared, models.computeIfAbsent(erased, _ -> renamed(declared)))) {
      disputed.add(erased);
    }
  }

  /** The model may end up inside the very declaration that it is from, as a type argument. */
  private Ty renamed(Ty declared) {
    Map<Region, Region> names = new HashMap<>();
    return declared.fold(
        TypeFolder.mappingRegions(region ->
            region instanceof Region.Bound bound
                ? names.computeIfAbsent(bound, _ -> Binders.newBound(item, bound.name()))
                : Region.ERASED));
  }

  /** Ends the first pass, and says whether a second would know more. */
  boolean complete() {
    complete = true;
    return wanted && !new WrittenTypes(item).hasOpenBinder();
  }

  /** The type with its higher-ranked lifetimes; null if they are not known. */
  @Nullable Ty modelOf(Ty erased) {
    wanted = true;
    if (!complete || disputed.contains(erased)) {
      return null;
    }
    // Other than for a call, only a `for<..>` binds anything, and that would have been noted.
    return models.getOrDefault(erased, Binders.callSignature(erased) == null ? erased : null);
  }

  /** The same for the signature of whichever function pointer, or else {@code dyn}, has it. */
  @Nullable FnSig modelOf(FnSig erased, boolean ofPointer) {
    wanted = true;
    FnSig found = null;
    for (Ty ty : models.keySet()) {
      if ((ty instanceof Ty.FnPtr) == ofPointer
          && Binders.callSignature(ty) instanceof FnSig sig
          && FnSig.of(sig.inputs(), sig.output()).equals(erased)) {
        FnSig model = modelOf(ty) instanceof Ty known ? Binders.callSignature(known) : null;
        if (model == null
            || (found != null && !Binders.areAlike(new Ty.FnPtr(found), new Ty.FnPtr(model)))) {
          return null;
        }
        found = model;
      }
    }
    return found;
  }
}
