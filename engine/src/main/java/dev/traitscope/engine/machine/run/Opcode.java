package dev.traitscope.engine.machine.run;

/**
 * What an {@link Op} does. Unless said otherwise, {@code a}, {@code b} and {@code c} are registers,
 * that is, indices of the frame's words, and {@code a} takes the result.
 */
public enum Opcode {
  MOVE,
  /** Moves {@code c} words. */
  MOVE_WORDS,
  /** Reads {@code c} bytes of the frame at byte {@code b}. */
  EXTRACT,
  /** Writes {@code c} bytes of register {@code b} to the frame at byte {@code a}. */
  INSERT,
  /** Reads a scalar of {@code c} bytes at the address in {@code b}, plus {@code n}. */
  LOAD,
  /** Writes {@code c} bytes of register {@code b} at the address in {@code a}, plus {@code n}. */
  STORE,
  /** Like {@link #LOAD} for any size; the data is the {@code WholeValue} that must be there. */
  LOAD_WORDS,
  STORE_WORDS,
  /** {@code (b + c) & n}, and so on. */
  ADD,
  SUB,
  MUL,
  AND,
  OR,
  XOR,
  /** {@code b + c * n}. */
  ADD_SCALED,
  /** Arithmetic in the {@code IntKind} that is the data, which panics on overflow. */
  CHECKED_ADD,
  CHECKED_SUB,
  CHECKED_MUL,
  EQUAL,
  NOT_EQUAL,
  /** Signed comparisons, of operands shifted left by {@code d}. */
  LESS,
  LESS_OR_EQUAL,
  /** Unsigned comparisons. */
  BELOW,
  BELOW_OR_EQUAL,
  /** Applies the {@code LongBinaryOperator} that is the data. */
  COMPUTE,
  /**
   * Unless {@code a} already holds it, gives an address to the {@code c} bytes at byte {@code b};
   * {@code d} is 1 if they have a mask.
   */
  EXPOSE,
  /** Takes back the address in {@code a}, if there is one. */
  RELEASE,
  /** Goes to the op {@code d}. */
  JUMP,
  JUMP_IF_EQUAL,
  JUMP_IF_NOT_EQUAL,
  JUMP_IF_BELOW,
  JUMP_UNLESS_BELOW,
  /** Compares as {@link #LESS} does, with the shift in {@code a}. */
  JUMP_UNLESS_LESS,
  /** Goes to entry {@code b} of the table that is the data, or past its end to {@code d}. */
  JUMP_TABLE,
  /**
   * Makes the {@link Call} that is the data; one without a routine finds it at address {@code b}.
   */
  CALL,
  RETURN,
  /** Runs the {@link Action} that is the data. */
  ACT,
  /** Runs an {@link Action} that may change the frame or the thread, or end the run. */
  CONTROL,
  /** Pauses at the {@link Mark} that is the data. */
  STEP;

  /** Whether {@code d} is the index of an op to go to. */
  boolean isJump() {
    return switch (this) {
      case JUMP,
          JUMP_IF_EQUAL,
          JUMP_IF_NOT_EQUAL,
          JUMP_IF_BELOW,
          JUMP_UNLESS_BELOW,
          JUMP_UNLESS_LESS,
          JUMP_TABLE ->
          true;
      default -> false;
    };
  }

  /** Whether the next op may be in another frame, or not run for a while. */
  boolean changesControl() {
    return this == CALL || this == RETURN || this == CONTROL || this == STEP;
  }
}
