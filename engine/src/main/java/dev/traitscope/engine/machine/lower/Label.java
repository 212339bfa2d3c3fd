package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.machine.run.Op;

/** A position in code that is being assembled. */
final class Label {
  /** Unwind targets that are no position. */
  static final Label LEAVE = new Label(Op.LEAVE);

  static final Label ABORT = new Label(Op.ABORT);

  private static final int UNBOUND = Integer.MIN_VALUE;

  private int position;

  Label() {
    this(UNBOUND);
  }

  private Label(int position) {
    this.position = position;
  }

  void bind(int opIndex) {
    position = opIndex;
  }

  boolean isBound() {
    return position != UNBOUND;
  }

  int position() {
    return position;
  }
}
