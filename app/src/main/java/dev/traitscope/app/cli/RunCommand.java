package dev.traitscope.app.cli;

import dev.traitscope.engine.view.Explorer;
import dev.traitscope.engine.view.Problem;
import dev.traitscope.engine.view.RunResult;
import picocli.CommandLine.Command;

/** {@code traitscope run}. */
@Command(name = "run", description = "Run main in the built-in machine.")
final class RunCommand extends ProgramCommand {
  @Override
  boolean takesMainOnly() {
    return true;
  }

  @Override
  void answer(Explorer explorer, Reply reply) {
    if (reply.status().mayBeValid()) {
      reply.attempt(explorer::run).ifPresent(run -> report(run, reply));
    }
  }

  private static void report(RunResult run, Reply reply) {
    Problem stoppedBy = run.stoppedBy();
    if (stoppedBy != null) {
      reply.add(stoppedBy);
    }
    reply.put("stdout", run.stdout());
    reply.put("stderr", run.stderr());
    reply.put("exitCode", stoppedBy == null ? run.exitCode() : null);
    reply.passOn(run);
  }
}
