package dev.traitscope.engine.mir;

import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.thir.ThirExpr;
import org.jspecify.annotations.Nullable;

/**
 * How a call was written.
 *
 * @param nameSpan the method's name, the operator or the callee
 * @param source the typed call, whose implicit nodes are the receiver's derefs and borrows; null
 *     for a call that lowering made up, such as the {@code poll} of an await
 */
public record CallSite(ThirExpr.CallSyntax syntax, Span nameSpan, @Nullable ThirExpr source) {
  public static CallSite implicit(Span span) {
    return new CallSite(ThirExpr.CallSyntax.PATH, span, null);
  }
}
