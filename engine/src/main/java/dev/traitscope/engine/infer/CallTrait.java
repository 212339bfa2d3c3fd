package dev.traitscope.engine.infer;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.syntax.ast.Mutability;
import dev.traitscope.engine.types.ClosureKind;
import org.jspecify.annotations.Nullable;

/** The traits through which a value can be called, in the order in which they are tried. */
enum CallTrait {
  FN("ops::Fn::call", Mutability.NOT),
  FN_MUT("ops::FnMut::call_mut", Mutability.MUT),
  FN_ONCE("ops::FnOnce::call_once", null),
  ASYNC_FN("ops::AsyncFn::async_call", Mutability.NOT),
  ASYNC_FN_MUT("ops::AsyncFnMut::async_call_mut", Mutability.MUT),
  ASYNC_FN_ONCE("ops::AsyncFnOnce::async_call_once", null);

  private final String methodPath;
  private final @Nullable Mutability borrow;

  CallTrait(String methodPath, @Nullable Mutability borrow) {
    this.methodPath = methodPath;
    this.borrow = borrow;
  }

  static CallTrait of(ClosureKind kind) {
    return switch (kind) {
      case FN -> FN;
      case FN_MUT -> FN_MUT;
      case FN_ONCE -> FN_ONCE;
    };
  }

  FnDef method(Crate crate) {
    return crate.stdFn(methodPath);
  }

  /** How the callee is borrowed for the call; null if it is moved. */
  @Nullable Mutability borrow() {
    return borrow;
  }
}
