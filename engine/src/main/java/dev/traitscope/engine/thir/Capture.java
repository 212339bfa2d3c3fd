package dev.traitscope.engine.thir;

import dev.traitscope.engine.hir.LocalVar;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.types.Ty;
import java.util.List;

/**
 * One field of a closure: a variable or a part of one, by value or by reference.
 *
 * @param placeTy the type of the captured place
 * @param fieldTy the type of the closure's field: {@code placeTy}, or a reference to it
 * @param mutable whether the closure may assign to the place
 * @param span the use that decided the mode
 */
public record Capture(
    LocalVar variable,
    List<Step> path,
    Mode mode,
    Ty placeTy,
    Ty fieldTy,
    boolean mutable,
    Span span) {

  /** How a place is captured, weakest first. */
  public enum Mode {
    SHARED,
    /** An exclusive borrow of an immutable variable, to write through the reference in it. */
    UNIQUE,
    MUTABLE,
    VALUE
  }

  /** One step from the variable to the place. {@code ty} is the type after the step. */
  public sealed interface Step {
    Ty ty();
  }

  /** Through a reference or a box. */
  public record Deref(Ty ty) implements Step {}

  /** Into a field of a struct, a tuple or an enum's only variant. */
  public record Field(int index, Ty ty) implements Step {}
}
