package dev.traitscope.engine.machine.run;

/**
 * What one run may use.
 *
 * @param operations the weight of the ops that are run: 1 for arithmetic, and a few dozen for a
 *     call
 * @param depth frames on one thread's stack
 */
public record Limits(long operations, int depth, int stackBytes, long heapBytes, int outputBytes) {
  public static final Limits RUN =
      new Limits(12_000_000_000L, 200_000, 128 << 20, 256 << 20, 16 << 20);
  public static final Limits CONSTANT =
      new Limits(1_000_000_000L, 1_000, 64 << 20, 64 << 20, 1 << 20);

  /** Lower, because a recording keeps copies of the machine. */
  public static final Limits RECORDING =
      new Limits(1_500_000_000L, 10_000, 16 << 20, 32 << 20, 4 << 20);
}
