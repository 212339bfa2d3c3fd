package dev.traitscope.engine.view.layout;

import dev.traitscope.engine.compile.Outcome;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.layout.Layouts;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Query;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TyPrinter;
import dev.traitscope.engine.view.Problem;
import dev.traitscope.engine.view.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sums up a program's types, and keeps the lines that an edit leaves true. */
final class TypeSummaries {
  private static final Query<Crate, Map<Ty, Measured>> KNOWN = Query.ofTypes(_ -> new HashMap<>());

  private record Measured(
      TypeSubject subject, TypeSummary.@Nullable Size size, @Nullable Diagnostic problem) {}

  private TypeSummaries() {}

  static List<TypeSummary> of(Crate crate) {
    Map<Ty, Measured> known = KNOWN.get(crate);
    TypeLayouts views = new TypeLayouts(Layouts.of(crate));
    List<TypeSummary> summaries = new ArrayList<>();
    for (Ty ty : ProgramTypes.of(crate).all()) {
      Measured kept = known.computeIfAbsent(ty, _ -> measure(crate, views, ty));
      TypeSubject subject =
          TyPrinter.tellsAPlace(kept.subject().label())
              ? TypeSubject.Listed.of(ty)
              : kept.subject();
      summaries.add(
          new TypeSummary(
              subject,
              kept.size(),
              kept.problem() == null ? "" : Words.reason(Problem.of(kept.problem())),
              TypeLayouts.definition(ty)));
    }
    return summaries;
  }

  private static Measured measure(Crate crate, TypeLayouts views, Ty ty) {
    TypeSubject subject = TypeSubject.Listed.of(ty);
    return switch (Outcome.of(crate.root().nameSpan(), () -> views.exact(ty))) {
      case Outcome.Done<TypeLayout>(TypeLayout layout) ->
          new Measured(subject, TypeSummary.Size.of(layout), null);
      case Outcome.Stopped<TypeLayout>(Diagnostic reason) -> new Measured(subject, null, reason);
    };
  }
}
