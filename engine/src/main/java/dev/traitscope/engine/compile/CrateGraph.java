package dev.traitscope.engine.compile;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.project.CrateSource;

/** Loads a crate after its dependencies, each of them once. */
final class CrateGraph {
  static Crate std() {
    throw new UnsupportedOperationException();
  }

  Crate load(CrateSource source) {
    throw new UnsupportedOperationException();
  }
}
