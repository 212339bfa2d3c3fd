package dev.traitscope.engine.machine.run;

import dev.traitscope.engine.hir.Def;
import org.jspecify.annotations.Nullable;

/** Something that can be called: an instance, a shim or drop glue. Its code is made on demand. */
public abstract class Routine {
  private @Nullable Code code;

  protected abstract Code translate();

  /** As the Monomorphization panel spells it. */
  public abstract String name();

  /** The function, closure or constant whose body this runs; null for shims and glue. */
  public abstract @Nullable Def def();

  public final Code code() {
    Code known = code;
    if (known == null) {
      known = translate();
      code = known;
    }
    return known;
  }

  public final boolean isUserCode() {
    Def def = def();
    return def != null && !def.crate().isStd();
  }

  @Override
  public final String toString() {
    return name();
  }
}
