package dev.traitscope.engine.mono;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.VariantDef;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.ClosureKind;
import dev.traitscope.engine.types.Ty;

/** Code with no open parameter. Its types are normalized and have erased lifetimes. */
public sealed interface Instance {

  /** As rustc spells it, with short names: {@code <Wrap<Tile> as Shape>::with::<u8>}. */
  default String name() {
    return InstanceNames.of(this);
  }

  /** A body of MIR: a function, a constant, a closure, or a coroutine's {@code poll}. */
  record Item(Def def, Args args) implements Instance {}

  /** An operation of the machine. */
  record Intrinsic(FnDef def, Args args) implements Instance {}

  /** A function that an {@code extern} block declares. */
  record Foreign(FnDef def) implements Instance {}

  /** A trait's method on a {@code dyn} receiver. The first method has slot 3. */
  record Virtual(FnDef method, Args args, int slot) implements Instance {}

  /** A tuple struct or variant used as a function. */
  record Constructor(VariantDef variant, Args args) implements Instance {}

  /**
   * {@code call}, {@code call_mut} or {@code call_once} of a closure: takes the receiver and a
   * tuple, and enters {@link #body()}. When {@code via} is {@code FnOnce} and the closure's own
   * kind is not, the body gets a borrow, and the closure is dropped afterwards.
   */
  record ClosureCall(Ty.Closure closure, ClosureKind via) implements Instance {
    public Item body() {
      return new Item(closure.def(), closure.args());
    }
  }

  /** The same three methods, of a function item or pointer. */
  record FunctionCall(Ty function, ClosureKind via) implements Instance {}

  /** The built-in {@code clone} of a tuple, closure or function: field by field. */
  record CloneShim(Ty ty) implements Instance {}
}
