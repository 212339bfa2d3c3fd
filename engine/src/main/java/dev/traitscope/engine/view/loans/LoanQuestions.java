package dev.traitscope.engine.view.loans;

import dev.traitscope.engine.view.Caret;
import dev.traitscope.engine.view.Explorer;
import java.util.List;

/** The editor's questions about borrows. */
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
}
