package dev.traitscope.app.cli;

import dev.traitscope.engine.view.Explorer;
import picocli.CommandLine.Command;

/** {@code traitscope check}. */
@Command(name = "check", description = "Report what rustc would reject.")
final class CheckCommand extends ProgramCommand {
  @Override
  void answer(Explorer explorer, Reply reply) {
    // The problems are the whole answer.
  }
}
