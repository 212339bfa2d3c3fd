package dev.traitscope.app.window;

import dev.traitscope.app.workspace.Analysis;
import dev.traitscope.app.workspace.Requests;
import dev.traitscope.app.workspace.Workspace;
import dev.traitscope.engine.view.Explorer;
import dev.traitscope.engine.view.NoAnswer;
import dev.traitscope.engine.view.Problem;
import dev.traitscope.engine.view.RunResult;

/** Runs the program, and writes what happens to Output. */
final class Runner {
  /** A text area cannot lay out much more than this without a long pause. */
  private static final int MOST_SHOWN = 200_000;

  private final Workspace workspace;
  private final Console console;
  private final Requests requests;

  Runner(Workspace workspace, Console console) {
    this.workspace = workspace;
    this.console = console;
    requests = workspace.newRequests();
  }

  void run() {
    workspace.whenChecked(() -> {
      Analysis.Report report = workspace.analysis().report().get();
      if (report.failure() != null || report.problems().stream().anyMatch(Problem::blocks)) {
        console.showProblems();
        workspace.setNotice("The program cannot run until these problems are gone.");
        return;
      }
      workspace.setOutput("");
      console.showOutput();
      requests.submit(Runner::transcript, workspace::setOutput);
    });
  }

  private static String transcript(Explorer explorer) {
    RunResult result;
    try {
      result = explorer.run();
    } catch (NoAnswer e) {
      return "[not run: " + e.getMessage() + "]";
    }
    String printed = result.stdout() + result.stderr();
    if (printed.length() > MOST_SHOWN) {
      printed =
          "[only the end of the output is shown]\n"
              + printed.substring(printed.length() - MOST_SHOWN);
    }
    Problem stop = result.stoppedBy();
    String ending =
        stop == null
            ? "exit status " + result.exitCode()
            : "stopped at line " + stop.location().line() + ": " + stop.message();
    return printed + (printed.isEmpty() || printed.endsWith("\n") ? "" : "\n") + "[" + ending + "]";
  }
}
