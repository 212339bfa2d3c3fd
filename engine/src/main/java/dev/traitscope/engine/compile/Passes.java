package dev.traitscope.engine.compile;

import dev.traitscope.engine.borrow.BodyChecks;
import dev.traitscope.engine.borrow.regions.ImplRegions;
import dev.traitscope.engine.check.ItemChecks;
import dev.traitscope.engine.hir.AnonConstDef;
import dev.traitscope.engine.hir.ConstDef;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.hir.StaticDef;
import dev.traitscope.engine.infer.Infer;
import dev.traitscope.engine.layout.Transmutes;
import dev.traitscope.engine.machine.ConstEvaluation;
import dev.traitscope.engine.mono.GrowingCycles;
import dev.traitscope.engine.mono.Reachable;
import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Diagnostics;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.types.Signatures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The checks of a crate, in order. A failure in one definition costs that definition alone. */
final class Passes {
  /** An impl or bound with such a fault may be the very one that seems to be missing. */
  private static final Set<String> UNRESOLVED = Set.of("E0404", "E0405", "E0412", "E0432", "E0433");

  private static final Set<String> NO_IMPL = Set.of("E0277", "E0368", "E0369", "E0599", "E0600");

  private final Compilation compilation;
  private final Crate crate;
  private final Diagnostics diagnostics;

  private final @Nullable Baseline earlier;
  private @Nullable Baseline baseline;
  private boolean instancesEnd;

  /** The diagnostics in source order, and what a later snapshot can start from. */
  record Result(List<Diagnostic> diagnostics, @Nullable Baseline baseline) {}

  private Passes(Compilation compilation, @Nullable Baseline earlier) {
    this.earlier = earlier;
    this.compilation = compilation;
    this.crate = compilation.crate();
    this.diagnostics = crate.diagnostics();
  }

  /** Checks all that an earlier snapshot's baseline does not settle. */
  static Result check(Compilation compilation, @Nullable Baseline earlier) {
    Comparator<Span> bySource =
        Comparator.comparing((Span span) -> span.file().name()).thenComparingInt(Span::start);
    Passes passes = new Passes(compilation, earlier);
    List<Diagnostic> found =
        passes
            .run()
            .sorted(Comparator.comparing(each -> each.span().inUserCode(), bySource))
            .toList();
    return new Result(found, passes.baseline);
  }

  private Stream<Diagnostic> run() {
    if (!compilation.parsed()) {
      // Text that did not parse may have defined anything, so no other error can be trusted.
      return diagnostics.all().stream().filter(each -> each.detail() == Diagnostic.Syntax.FAULT);
    }
    int resolved = diagnostics.all().size();
    Optional<List<Def>> stale = earlier == null ? Optional.empty() : earlier.staleIn(crate);
    List<Def> defs = stale.orElseGet(crate::defs);
    forEach(defs, this::checkItem);
    List<Def> typed = inferBodies(defs);
    forEach(typed, Transmutes::check);
    int typeChecked = diagnostics.all().size();
    forEach(typed, BodyChecks::check);
    checkEntryPoint();
    instancesEnd =
        earlier != null
            && earlier.instancesEnd()
            && stale.isPresent()
            && defs.stream().noneMatch(Passes::isGenericFunction);
    int bodiesChecked = diagnostics.all().size();
    if (diagnostics.blockingReports() == 0) {
      forEach(
          crate.bodyOwners().stream().filter(Passes::hasOneValue).toList(), ConstEvaluation::check);
      forEach(List.of(crate.root()), _ -> checkInstances());
    }
    List<Diagnostic> all = new ArrayList<>(diagnostics.all());
    forEach(
        List.of(crate.root()),
        _ -> baseline = Baseline.of(crate, all.subList(resolved, bodiesChecked), instancesEnd));
    if (crate.hasGuessedOptions()) {
      all.replaceAll(Passes::doubted);
    } else if (crate.isIncomplete()) {
      all.subList(resolved, typeChecked).replaceAll(Passes::doubted);
    }
    boolean lacksName = all.stream().anyMatch(each -> hasCode(each, UNRESOLVED));
    return all.stream().filter(each -> !(lacksName && hasCode(each, NO_IMPL)));
  }

  private static boolean hasCode(Diagnostic diagnostic, Set<String> codes) {
    return diagnostic.code() instanceof String code && codes.contains(code);
  }

  /** Returns the bodies that have no error. */
  private List<Def> inferBodies(List<Def> defs) {
    // A constant expression comes after the type or body that holds it, which gives it its type.
    List<Def> owners =
        defs.stream()
            .filter(Def::hasBody)
            .sorted(Comparator.comparing(AnonConstDef.class::isInstance))
            .toList();
    List<Def> typed = new ArrayList<>();
    forEach(
        owners,
        owner -> {
          if (!Infer.body(owner).tainted() && !owner.body().hasErrors()) {
            typed.add(owner);
          }
        });
    return typed;
  }

  private void checkItem(Def def) {
    int before = diagnostics.blockingReports();
    ItemChecks.check(def);
    if (def instanceof ImplDef impl && diagnostics.blockingReports() == before) {
      ImplRegions.check(impl);
    }
  }

  private static boolean hasOneValue(Def def) {
    return (def instanceof ConstDef || def instanceof StaticDef)
        && !Signatures.genericsOf(def).needsInstances()
        && !def.body().hasErrors();
  }

  private static boolean isGenericFunction(Def def) {
    return def instanceof FnDef && Signatures.genericsOf(def).needsInstances();
  }

  private void checkEntryPoint() {
    if (compilation.source().kind() == CrateSource.Kind.BINARY
        && crate.main() == null
        && !crate.isIncomplete()) {
      diagnostics.error("E0601", "this binary has no `main` function", compilation.start());
    }
  }

  private void checkInstances() {
    if (crate.main() == null || instancesEnd) {
      return;
    }
    instancesEnd = !GrowingCycles.existIn(crate);
    if (!instancesEnd) {
      Reachable.of(crate);
    }
  }

  private void forEach(List<? extends Def> defs, Consumer<Def> check) {
    for (Def def : defs) {
      Outcome<Def> outcome =
          Outcome.of(
              def.nameSpan(),
              () -> {
                check.accept(def);
                return def;
              });
      if (outcome instanceof Outcome.Stopped<Def>(Diagnostic reason)) {
        diagnostics.report(reason);
      }
    }
  }

  /** What an unknown macro or crate defines could make a seeming error go away. */
  private static Diagnostic doubted(Diagnostic found) {
    return found.level() == Diagnostic.Level.ERROR
        ? Diagnostic.unsupported(
            "unless code that is not modelled provides for it, " + found.message(), found.span())
        : found;
  }
}
