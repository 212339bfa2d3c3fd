package dev.traitscope.engine.mir;

/** How a place is borrowed. To the machine all are alike. */
public enum BorrowKind {
  SHARED,
  MUTABLE,
  /** A mutable borrow that counts as shared until it is first used. */
  TWO_PHASE,
  /** A closure's exclusive borrow of a variable that is not itself mutable. */
  UNIQUE,
  /**
   * Keeps a match guard from changing what was tested, or an index what it indexes. It never runs.
   */
  GUARD,
  RAW_CONST,
  RAW_MUT;

  public boolean isRaw() {
    return this == RAW_CONST || this == RAW_MUT;
  }

  public boolean isMutable() {
    return this == MUTABLE || this == TWO_PHASE || this == UNIQUE || this == RAW_MUT;
  }
}
