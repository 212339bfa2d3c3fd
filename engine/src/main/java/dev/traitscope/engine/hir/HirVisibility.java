package dev.traitscope.engine.hir;

import org.jspecify.annotations.Nullable;

/** Where a name may be used: inside a module and its descendants, or anywhere if that is null. */
public record HirVisibility(@Nullable ModuleDef within) {
  public static final HirVisibility PUBLIC = new HirVisibility(null);

  public boolean isPublic() {
    return within == null;
  }

  public boolean reaches(ModuleDef module) {
    return within == null || module.isInside(within);
  }

  public boolean isAtLeast(HirVisibility other) {
    return other.within == null ? isPublic() : reaches(other.within);
  }
}
