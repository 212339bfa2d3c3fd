package dev.traitscope.engine.view;

import dev.traitscope.engine.source.Diagnostic;

/** A question cannot be answered: it is faulty, not modelled, over a limit, or met a bug. */
public final class NoAnswer extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  NoAnswer(Diagnostic reason) {
    super(reason.message());
    this.problem = Problem.of(reason);
  }

  public Problem problem() {
    return problem;
  }
}
