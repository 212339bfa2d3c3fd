package dev.traitscope.engine.types;

import dev.traitscope.engine.hir.ClosureDef;
import dev.traitscope.engine.hir.OpaqueDef;
import java.util.List;
import java.util.Optional;

/** Tells what a returned {@code impl Trait} really is. A crate offers it as a service. */
public interface HiddenTypes {
  /**
   * The hidden type, with erased regions, in terms of its function's parameters. Empty while that
   * function is itself being inferred.
   */
  Optional<Ty> hiddenType(OpaqueDef def);

  /** The types of what an async body keeps across an {@code await}, as far as is known yet. */
  default List<Ty> heldAcrossAwait(ClosureDef def) {
    return List.of();
  }
}
