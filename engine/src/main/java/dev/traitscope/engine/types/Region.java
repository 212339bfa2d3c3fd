package dev.traitscope.engine.types;

import dev.traitscope.engine.hir.GenericParamDef;

/** A lifetime. Signatures keep theirs; inference and all that follows use {@link #ERASED}. */
@SuppressWarnings("ClassInitializationDeadlock") // As in Ty.
public sealed interface Region extends GenericArg {
  Region STATIC = new Static();
  Region ERASED = new Erased();

  /** {@code 'static}. */
  record Static() implements Region {}

  /** A lifetime that is not tracked. */
  record Erased() implements Region {}

  /** An early-bound parameter: it has a place in {@link Args}. */
  record Param(int index, String name) implements Region {}

  /** A function's own late-bound lifetime, written or elided ({@code '_}). It has no argument. */
  record Late(int index, String name) implements Region {}

  /** Bound by a {@code for<>}, or elided in a function pointer or an {@code Fn(..)} bound. */
  record Bound(GenericParamDef param, String name) implements Region {}

  /** A variable of the borrow checker. */
  record Var(int id) implements Region {}

  @Override
  default int flags() {
    return this instanceof Erased ? TypeFlags.ERASED_REGION : TypeFlags.REGION;
  }

  @Override
  default Region fold(TypeFolder folder) {
    return has(folder.interest()) ? folder.foldRegion(this) : this;
  }

  default Region subst(Args args) {
    return fold(TypeFolder.substituting(args));
  }
}
