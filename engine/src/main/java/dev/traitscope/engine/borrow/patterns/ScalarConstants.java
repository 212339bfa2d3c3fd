package dev.traitscope.engine.borrow.patterns;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.Const;

/** Evaluates the constants that patterns name. A crate offers it as a service. */
public interface ScalarConstants {
  /**
   * The value of an integer, char or bool constant, negative if it is, or a float's bits. A trait's
   * constant has the trait's arguments. After reporting why there is none, {@link Const#ERROR}.
   */
  Const valueOf(Crate user, Def constant, Args args);
}
