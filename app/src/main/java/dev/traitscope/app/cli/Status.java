package dev.traitscope.app.cli;

import dev.traitscope.engine.view.Problem;
import java.util.List;

/** How a command ended for one path. */
enum Status {
  OK("ok", 0),
  REJECTED("rejected", 1),
  UNREADABLE("failed", 2),
  UNSUPPORTED("unsupported", 3),
  FAILED("failed", 4);

  private final String word;
  private final int exitCode;

  Status(String word, int exitCode) {
    this.word = word;
    this.exitCode = exitCode;
  }

  /** An error is certain whatever else is unknown, so it outranks what is unsupported. */
  static Status of(List<Problem> problems) {
    List<Problem.Level> levels = problems.stream().map(Problem::level).toList();
    if (levels.contains(Problem.Level.INTERNAL)) {
      return FAILED;
    } else if (levels.contains(Problem.Level.ERROR)) {
      return REJECTED;
    }
    return levels.contains(Problem.Level.UNSUPPORTED) ? UNSUPPORTED : OK;
  }

  /** Whether the program has no error, so that what is known of it can be told. */
  boolean mayBeValid() {
    return this == OK || this == UNSUPPORTED;
  }

  String word() {
    return word;
  }

  int exitCode() {
    return exitCode;
  }
}
