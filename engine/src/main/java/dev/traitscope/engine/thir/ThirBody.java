package dev.traitscope.engine.thir;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.types.Ty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The typed body of a function, constant, static, closure or async block. Its types are normalized,
 * and their lifetimes erased.
 *
 * @param params the written parameters; a closure's own environment is not among them
 * @param returnTy the type of {@code value}: an opaque type that the body defines is replaced by
 *     its hidden type
 * @param closure what a closure or async block adds, and null for any other body
 * @param tainted whether anything in it is wrong or unknown, so that later passes must leave it
 *     alone
 */
public record ThirBody(
    Def owner,
    List<Param> params,
    Ty returnTy,
    ThirExpr value,
    @Nullable Closure closure,
    boolean tainted) {

  public ThirBody withValue(ThirExpr newValue) {
    return new ThirBody(owner, params, returnTy, newValue, closure, tainted);
  }

  public ThirBody asTainted() {
    return new ThirBody(owner, params, returnTy, value, closure, true);
  }

  /** A parameter. A closure's has {@code annotation} if its type was written. */
  public record Param(ThirPat pat, Ty ty, @Nullable Ty annotation, Span span) {}

  /**
   * A closure's body names captured variables as plain {@link ThirExpr.Local}s. Each place that it
   * really uses starts with the path of one capture, whose index is its field in the environment.
   */
  public record Closure(
      Ty ty,
      Receiver receiver,
      List<Capture> captures,
      @Nullable Ty returnAnnotation,
      SignatureSource source) {}

  /** What gave a closure its signature, and so decides which of its lifetimes are higher-ranked. */
  public enum SignatureSource {
    /** Nothing was expected of it. */
    ANNOTATIONS,
    /** A bound on the type that was expected. */
    BOUND,
    /** An expected function pointer. */
    POINTER,
    /** An expected {@code dyn}. */
    OBJECT
  }

  /** How a closure's body takes its environment: as {@code Fn}, {@code FnMut} or {@code FnOnce}. */
  public enum Receiver {
    SHARED,
    MUTABLE,
    VALUE
  }
}
