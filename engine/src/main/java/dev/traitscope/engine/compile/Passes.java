package dev.traitscope.engine.compile;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.source.Diagnostic;
import java.util.List;

/** The checks of a crate, in order. */
final class Passes {
  private Passes() {}

  static List<Diagnostic> check(Crate crate) {
    return crate.diagnostics().all();
  }
}
