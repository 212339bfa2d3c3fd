package dev.traitscope.engine.compile;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.HirType;
import dev.traitscope.engine.layout.Layouts;
import dev.traitscope.engine.resolve.Fragments;
import dev.traitscope.engine.solve.ParamEnv;
import dev.traitscope.engine.solve.Solver;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Refusal;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeLowering;
import java.util.Optional;

/** Checks Rust text that the user types beside the program, as if it stood in the crate root. */
public final class TypedText {
  private TypedText() {}

  /**
   * The concrete type that a text names.
   *
   * @throws Refusal if the text is not a valid type
   */
  public static Ty type(Crate crate, String text) {
    int known = crate.diagnostics().all().size();
    HirType written = Fragments.type(crate, text);
    Ty ty = new TypeLowering(crate.root()).lower(written);
    refuseIfReported(crate, known);
    Solver solver = new Solver(ParamEnv.revealing(crate));
    solver.requireWellFormed(ty, written.span());
    solver.solveAndReport();
    refuseIfReported(crate, known);
    return Layouts.of(crate).concrete(ty, Args.EMPTY);
  }

  private static void refuseIfReported(Crate crate, int known) {
    Optional<Diagnostic> fault =
        crate.diagnostics().all().stream().skip(known).filter(Diagnostic::blocks).findFirst();
    if (fault.isPresent()) {
      throw new Refusal(fault.get());
    }
  }
}
