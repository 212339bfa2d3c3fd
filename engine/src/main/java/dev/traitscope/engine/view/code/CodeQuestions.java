package dev.traitscope.engine.view.code;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.LocalVar;
import dev.traitscope.engine.hir.Res;
import dev.traitscope.engine.view.Caret;
import dev.traitscope.engine.view.Explorer;
import dev.traitscope.engine.view.Location;
import dev.traitscope.engine.view.NoAnswer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The editor's questions about a caret. Each may throw {@link NoAnswer}. */
public final class CodeQuestions {
  private CodeQuestions() {}

  /** The type, size and impl of what is at the caret. */
  public static Optional<Hover> hover(Explorer explorer, Caret caret) {
    return explorer.ask(
        checked -> Mentions.at(checked.crateOf(caret.file()), caret).map(Hovers::describe));
  }

  /** Where the name at the caret is declared: for a trait's method, in the trait. */
  public static Optional<Location> definition(Explorer explorer, Caret caret) {
    return explorer.ask(checked ->
        Mentions.at(checked.crateOf(caret.file()), caret).flatMap(found -> place(found.target())));
  }

  /** The function that the call at the caret reaches, or its declaration if that depends. */
  public static Optional<Location> implementation(Explorer explorer, Caret caret) {
    return explorer.ask(checked ->
        Mentions.at(checked.crateOf(caret.file()), caret).flatMap(found -> place(found.reached())));
  }

  /** The fields and methods that fit after the dot before the caret, nearest first. */
  public static List<Completion> completions(Explorer explorer, Caret caret) {
    return Completions.at(explorer, caret);
  }

  private static Optional<Location> place(@Nullable Res target) {
    return switch (target) {
      case LocalVar variable -> Optional.of(Location.of(variable.span()));
      case Def def -> Optional.of(Location.of(def.nameSpan()));
      case Res.SelfType self -> place(self.owner());
      case null, default -> Optional.empty();
    };
  }
}
