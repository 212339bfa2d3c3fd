package dev.traitscope.app.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;

/** The entry point. It does not extend JavaFX's {@code Application}, so it needs no display. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, false, StandardCharsets.UTF_8);
    System.exit(run(out, err, args));
  }

  /** Does what the arguments ask, and returns the exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      return new CommandLine(new WindowCommand())
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setExecutionExceptionHandler((failure, command, _) -> {
            command.getErr().println("traitscope: internal error: " + failure);
            return Status.FAILED.exitCode();
          })
          .execute(args);
    } finally {
      out.flush();
      err.flush();
    }
  }
}
