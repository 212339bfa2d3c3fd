package dev.traitscope.engine.infer;

import dev.traitscope.engine.hir.HirPat;
import dev.traitscope.engine.solve.Failure;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.types.Const;
import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Predicate;
import dev.traitscope.engine.types.TraitRef;
import dev.traitscope.engine.types.Ty;
import java.util.Comparator;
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
    if (cx.faults.isTainted()) {
      return;
    }
    cx.solver.firstAmbiguity().map(this::preferProjection).ifPresent(cx.faults::report);
  }

  /** Where an associated type of the open bound is needed too, rustc reports that instead. */
  private Diagnostic preferProjection(Diagnostic error) {
    if (error.detail() instanceof Failure failure
        && failure.obligation().predicate() instanceof Predicate.Trait(TraitRef open)
        && "E0283".equals(error.code())
        && cx.solver.pending().stream().anyMatch(other -> projects(other.predicate(), open))) {
      return Diagnostic.error("E0284", error.message(), error.span()).withDetail(failure);
    }
    return error;
  }

  private static boolean projects(Predicate predicate, TraitRef bound) {
    return predicate instanceof Predicate.NormalizesTo(Ty.Projection projection, _)
        && (projection.traitRef().equals(bound)
            || projection.args().types().contains(bound.selfTy()));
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

  /** The user's first declaration whose type has the unknown part. */
  private @Nullable Span declarationOf(GenericArg variable) {
    for (HirPat pat : cx.typing.declarations) {
      Ty ty = cx.typing.patternTypes.getOrDefault(pat, Ty.ERROR);
      boolean madeUp = pat instanceof HirPat.Binding binding && binding.variable().isSynthetic();
      if (!madeUp && !pat.span().file().isStd() && cx.table.resolve(ty).contains(variable)) {
        return pat.span();
      }
    }
    return null;
  }
}
