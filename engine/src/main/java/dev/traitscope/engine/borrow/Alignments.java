package dev.traitscope.engine.borrow;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.types.Ty;

/** Alignments, which the later layout pass supplies. */
public interface Alignments {
  /** For a sized type with no generic parameter. */
  long of(Crate user, Ty ty);
}
