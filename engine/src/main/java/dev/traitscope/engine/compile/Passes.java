package dev.traitscope.engine.compile;

import dev.traitscope.engine.borrow.BodyChecks;
import dev.traitscope.engine.hir.AnonConstDef;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.infer.Infer;
import dev.traitscope.engine.machine.ConstEvaluation;
import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.types.Signatures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The checks of a crate, in order. A failure in one definition costs that definition alone. */
final class Passes {
  private final Crate crate;

  private Passes(Crate crate) {
    this.crate = crate;
  }

  /** Checks everything, and returns the diagnostics in source order. */
  static List<Diagnostic> check(Compilation compilation) {
    Crate crate = compilation.crate();
    if (!compilation.parsed()) {
      // Text that did not parse may have defined anything, so no other error can be trusted.
      return sorted(
          crate.diagnostics().all().stream()
              .filter(each -> each.detail() == Diagnostic.Syntax.FAULT));
    }
    int resolved = crate.diagnostics().all().size();
    Passes passes = new Passes(crate);
    passes.items();
    passes.bodies();
    passes.entryPoint(compilation.source(), compilation.start());
    List<Diagnostic> all = new ArrayList<>(crate.diagnostics().all());
    if (crate.isIncomplete()) {
      all.subList(resolved, all.size()).replaceAll(Passes::doubted);
    }
    return sorted(all.stream());
  }

  /** What an unknown macro or crate defines could make a seeming error go away. */
  private static Diagnostic doubted(Diagnostic found) {
    return found.level() == Diagnostic.Level.ERROR
        ? Diagnostic.unsupported(
            "unless code that is not modelled provides for it, " + found.message(), found.span())
        : found;
  }

  private void items() {}

  private void bodies() {
    // A constant expression is checked with the type or body that holds it, which gives its type.
    List<Def> owners =
        crate.bodyOwners().stream().filter(def -> !(def instanceof AnonConstDef)).toList();
    List<Def> typed = new ArrayList<>();
    for (Def owner : owners) {
      guarded(
          owner.nameSpan(),
          () -> {
            if (!Infer.body(owner).tainted() && !owner.body().hasErrors()) {
              typed.add(owner);
            }
          });
    }
    typed.forEach(owner -> guarded(owner.nameSpan(), () -> BodyChecks.check(owner)));
    if (crate.diagnostics().blockingReports() == 0) {
      typed.stream()
          .filter(
              owner -> !(owner instanceof FnDef) && !Signatures.genericsOf(owner).needsInstances())
          .forEach(constant -> guarded(constant.nameSpan(), () -> ConstEvaluation.check(constant)));
    }
  }

  private void entryPoint(CrateSource source, Span start) {
    if (source.kind() == CrateSource.Kind.BINARY && crate.main() == null && !crate.isIncomplete()) {
      crate.diagnostics().error("E0601", "this binary has no `main` function", start);
    }
  }

  private void guarded(Span place, Runnable check) {
    Outcome<Boolean> outcome =
        Outcome.of(
            place,
            () -> {
              check.run();
              return true;
            });
    if (outcome instanceof Outcome.Stopped<Boolean>(Diagnostic reason)) {
      crate.diagnostics().report(reason);
    }
  }

  private static List<Diagnostic> sorted(Stream<Diagnostic> diagnostics) {
    Comparator<Span> bySource =
        Comparator.comparing((Span span) -> span.file().name()).thenComparingInt(Span::start);
    return diagnostics
        .sorted(Comparator.comparing(each -> each.span().inUserCode(), bySource))
        .toList();
  }
}
