package dev.traitscope.engine.view.mono;

import dev.traitscope.engine.view.Explorer;
import java.util.List;

/** Questions about instances. Each throws {@link NoAnswer} if they cannot be collected. */
public final class MonoQuestions {
  private final Explorer explorer;

  public MonoQuestions(Explorer explorer) {
    this.explorer = explorer;
  }

  /** Every function that is reached, and each generic item of the user's even if it is not. */
  public List<MonoItem> items() {
    return explorer.ask(compilation -> new MonoItems(compilation.crate()).all());
  }
}
