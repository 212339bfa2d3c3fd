package dev.traitscope.engine.infer;

import dev.traitscope.engine.hir.LocalVar;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.types.Const;
import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Ty;
import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reports what inference could not decide. After any other error it keeps quiet. */
final class Ambiguities {
  private final BodyContext cx;

  Ambiguities(BodyContext cx) {
    this.cx = cx;
  }

  void mustBeKnown(Ty variable, Span span) {
    if (!cx.faults.isTainted()) {
      Span source = declarationOf(variable);
      Diagnostic error =
          Diagnostic.error(
              "E0282",
              "this type must be known by now: write it out",
              source == null ? span : source);
      cx.faults.report(source == null ? error : error.withLabel(span, "it is needed here"));
    }
  }

  void reportRemaining() {
    if (!cx.faults.isTainted()) {
      cx.solver.reportAmbiguities();
    }
  }

  void unresolved(GenericArg variable) {
    if (cx.faults.isTainted()) {
      return;
    }
    Span span = declarationOf(variable);
    if (span == null) {
      span =
          cx.typing.exprTypes.entrySet().stream()
              .filter(entry -> cx.table.resolve(entry.getValue()).contains(variable))
              .map(entry -> entry.getKey().span())
              .min(Comparator.comparingInt(Span::start).thenComparingInt(Span::end))
              .orElse(cx.owner.nameSpan());
    }
    String code = variable instanceof Const ? "E0284" : "E0282";
    cx.faults.error(code, "nothing decides this type in full: write it out", span);
  }

  /** The first variable of the user's whose type has the unknown part. */
  private @Nullable Span declarationOf(GenericArg variable) {
    for (Map.Entry<LocalVar, Ty> local : cx.typing.locals.entrySet()) {
      if (!local.getKey().isSynthetic()
          && !local.getKey().span().file().isStd()
          && cx.table.resolve(local.getValue()).contains(variable)) {
        return local.getKey().span();
      }
    }
    return null;
  }
}
