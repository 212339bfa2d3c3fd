package dev.traitscope.engine.mir;

import dev.traitscope.engine.source.Span;
import java.util.List;

/**
 * The fields of a coroutine that follow its captures. With {@code n} captures, field {@code n} is
 * the state, a {@code u8} that starts at zero, and field {@code n + 1 + i} is {@code saved[i]}. A
 * saved field may be uninitialised, so it offers no niche. Two that share no suspension may
 * overlap.
 */
public record CoroutineState(List<LocalDecl> saved, List<Suspension> suspensions) {
  public static final int UNRESUMED = 0;
  public static final int RETURNED = 1;
  public static final int PANICKED = 2;
  public static final int FIRST_SUSPENSION = 3;

  /** An await, and the indices into {@code saved} of what lives across it or clashes with that. */
  public record Suspension(Span span, List<Integer> saved) {}
}
