package dev.traitscope.engine.hir;

import org.jspecify.annotations.Nullable;

/** Where a name may be used: inside a module and its descendants, or anywhere if that is null. */
public record Visibility(@Nullable ModuleDef within) {
  public static final Visibility PUBLIC = new Visibility(null);

  public boolean isPublic() {
    return within == null;
  }

  public boolean reaches(ModuleDef module) {
    return within == null || module.isInside(within);
  }

  public boolean isAtLeast(Visibility other) {
    return other.within == null ? isPublic() : reaches(other.within);
  }
}
