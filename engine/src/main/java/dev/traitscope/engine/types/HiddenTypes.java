package dev.traitscope.engine.types;

import dev.traitscope.engine.hir.OpaqueDef;
import java.util.Optional;

/** Tells what a returned {@code impl Trait} really is. A crate offers it as a service. */
public interface HiddenTypes {
  /**
   * The hidden type, with erased regions, in terms of its function's parameters. Empty while that
   * function is itself being inferred.
   */
  Optional<Ty> hiddenType(OpaqueDef def);
}
