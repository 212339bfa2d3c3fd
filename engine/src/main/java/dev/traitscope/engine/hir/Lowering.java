package dev.traitscope.engine.hir;

import dev.traitscope.engine.project.CrateSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a crate's trees when its definitions are first asked for them. The definitions keep the
 * answers, so only they call this.
 */
public interface Lowering {
  /** What the crate is made from. */
  CrateSource source();

  /** All that a definition says outside its body and its members. */
  record Signature(
      HirGenerics generics,
      @Nullable HirType type,
      @Nullable HirFnSig fn,
      HirPath.@Nullable Resolved traitRef,
      List<HirBound> bounds) {}

  Signature signature(Def def);

  HirBody body(Def def);

  /** The associated items of a trait or impl. */
  List<Def> members(Def def);

  @Nullable TraitDef implementedTrait(ImplDef impl);

  List<ImplDef> implsOf(TraitDef trait);

  /** What a path from the crate root names, whatever its privacy. */
  @Nullable Def lookup(String path, boolean value);
}
