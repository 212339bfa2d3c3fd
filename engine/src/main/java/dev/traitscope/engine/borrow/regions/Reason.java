package dev.traitscope.engine.borrow.regions;

import dev.traitscope.engine.source.Span;

/** Why one region has to outlive another. {@code inClosure} if an inner body has handed it on. */
public record Reason(Kind kind, Span span, boolean inClosure) {
  Reason(Kind kind, Span span) {
    this(kind, span, false);
  }

  /** The sorts of reason. Of a chain of them, the last with the highest interest is blamed. */
  public enum Kind {
    RETURN(5),

    CONSTANT(3),
    ARGUMENT(3),
    ASSIGNMENT(3),
    ANNOTATION(3),
    CAST(3),
    /** What an {@code impl Trait} stands for leaves the function. */
    HIDDEN_TYPE(2),
    BOUND(1),
    PLUMBING(0);

    private final int interest;

    Kind(int interest) {
      this.interest = interest;
    }

    /** A coercion to an object is the usual, and unseen, source of a need for {@code 'static}. */
    int interest(boolean forStatic) {
      return this == CAST && forStatic ? interest + 1 : interest;
    }
  }

  Reason fromClosure() {
    return new Reason(kind, span, true);
  }

  Reason as(Kind other) {
    return new Reason(other, span, inClosure);
  }
}
