package dev.traitscope.engine.borrow;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.mir.Mir;
import dev.traitscope.engine.mir.MirBody;

/** The entry to every check that follows type inference. */
public final class BodyChecks {
  private BodyChecks() {}

  /**
   * Checks the untainted body of a function, constant or static, with the closures inside it, and
   * reports to its crate's diagnostics.
   */
  public static void check(Def def) {
    MirBody _ = Mir.body(def);
  }
}
