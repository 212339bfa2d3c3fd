package dev.traitscope.engine.view.loans;

import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.view.Caret;
import dev.traitscope.engine.view.Explorer;
import java.util.List;
import java.util.Optional;

/** The editor's questions about borrows and lifetimes. */
public final class LoanQuestions {
  private final Explorer explorer;

  public LoanQuestions(Explorer explorer) {
    this.explorer = explorer;
  }

  /**
   * The loan of the borrow error on the caret's line; or else that of the borrow at the caret, or
   * those that the variable at the caret may hold.
   */
  public List<LoanView> loansAt(Caret caret) {
    return explorer.ask(
        compilation -> LoanFinder.at(caret, compilation).stream().map(LoanView::of).toList());
  }

  /** Empty unless the caret is in the signature of a function that elides a lifetime. */
  public Optional<Elision> elisionAt(Caret caret) {
    return explorer.ask(compilation ->
        compilation.crate().defs(FnDef.class).stream()
            .filter(fn -> Elisions.signatureOf(fn).touches(caret))
            .findFirst()
            .flatMap(Elisions::of));
  }
}
