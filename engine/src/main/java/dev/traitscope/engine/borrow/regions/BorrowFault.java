package dev.traitscope.engine.borrow.regions;

import dev.traitscope.engine.source.Diagnostic;

/** Marks the errors whose code does not tell which rule they break. */
public enum BorrowFault implements Diagnostic.Detail {
  /** A use of an {@code FnOnce} that a call has consumed. */
  CONSUMED_BY_CALL,
  /** One lifetime of a signature is not known to outlive another. */
  SHORT_LIFETIME
}
