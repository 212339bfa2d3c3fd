package dev.traitscope.engine.infer;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.source.Unsupported;
import dev.traitscope.engine.thir.ThirBody;

/** The entry to type inference. */
public final class Infer {
  private Infer() {}

  /** The typed body of a function, constant, static, anonymous constant, closure or async block. */
  public static ThirBody body(Def def) {
    throw new Unsupported("type inference", def.span());
  }
}
