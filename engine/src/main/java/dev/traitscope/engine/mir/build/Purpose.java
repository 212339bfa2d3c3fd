package dev.traitscope.engine.mir.build;

/** Who will read the MIR. Both kinds behave alike when run. */
public enum Purpose {
  /** The machine: no temporary, reborrow or assignment that cannot be observed. */
  RUN,
  /** The borrow checker: each use has its own statement and span, and there are notes. */
  CHECK
}
