package dev.traitscope.engine.mir;

import dev.traitscope.engine.hir.ClosureDef;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.source.Unsupported;

/**
 * The entry to MIR. Every body is generic: its types may name the parameters of the item around it,
 * and their lifetimes are erased.
 *
 * <p>A closure's body takes its environment ({@code &C}, {@code &mut C} or {@code C}, by the
 * closure's kind) and then its arguments one by one. A constant's or static's body takes nothing.
 *
 * <p>A coroutine (an async block, or the inside of an async function) is already a state machine.
 * Its body is its {@code poll}: {@code fn(Pin<&mut C>, &mut Context) -> Poll<Output>}.
 */
public final class Mir {
  private Mir() {}

  /** What runs: drops are elaborated, and nothing is left that only the borrow checker needs. */
  public static MirBody body(Def def) {
    throw new Unsupported("lowering to MIR", def.span());
  }

  /** A coroutine's whole drop glue, captures included: {@code fn(&mut C)}. */
  public static MirBody coroutineDrop(ClosureDef def) {
    throw new Unsupported("async code", def.span());
  }

  /** What a coroutine holds beside its captures. */
  public static CoroutineState coroutineState(ClosureDef def) {
    throw new Unsupported("async code", def.span());
  }
}
