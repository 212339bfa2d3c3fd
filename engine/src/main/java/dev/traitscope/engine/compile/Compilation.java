package dev.traitscope.engine.compile;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.mono.MeasuredTypes;
import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.resolve.CrateResolver;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Refusal;
import dev.traitscope.engine.source.SourceFile;
import dev.traitscope.engine.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A loaded program, which can follow edits inside its functions. Use it on the {@link EngineThread}
 * only.
 */
public final class Compilation {
  private final Inputs inputs;
  private final Crate crate;
  private final FunctionEdits edits;
  private final Passes passes;
  private @Nullable Compilation withTests;
  private @Nullable List<Diagnostic> diagnostics;
  private boolean parsed;

  /**
   * Whether an edit has turned out to reach beyond its function, when it was too late to refuse.
   */
  private boolean spoiled;

  private Compilation(CrateSource source, Function<CrateSource, Crate> load) {
    this.inputs = Inputs.of(source);
    this.crate = load.apply(inputs.copy());
    this.edits = new FunctionEdits(crate);
    this.passes = new Passes(crate, source.kind());
    this.parsed = !crate.diagnostics().hasSyntaxErrors();
  }

  /** Parses, expands and resolves the crate and its dependencies. The rest is done on demand. */
  public static Compilation of(CrateSource source) {
    return new Compilation(source, new CrateGraph()::load);
  }

  /**
   * Becomes the compilation of another source, if that differs only inside functions whose bodies
   * nothing else rests on. Only those are parsed, resolved and checked again. Engine objects from
   * before are then out of date, as {@link Crate#revision()} tells.
   *
   * @return false if the source has to be loaded anew; this may then be of no more use either
   */
  public boolean moveTo(CrateSource source) {
    if (!spoiled && source != inputs.original() && !edit(source)) {
      return false;
    }
    // Work that was cancelled is done again, unless it went too far to be taken back.
    spoiled |= !edits.areContained();
    if (!spoiled && edits.arePending()) {
      passes.checkAgain(edits.lowerStale());
      parsed = !crate.diagnostics().hasSyntaxErrors();
      if (diagnostics != null) {
        diagnostics = passes.run();
      }
      spoiled = !edits.areContained();
      edits.finish();
    }
    return !spoiled;
  }

  private boolean edit(CrateSource source) {
    passes.dropLaterReports();
    Optional<List<FunctionEdits.Edit>> plan = inputs.changesIn(source).flatMap(edits::plan);
    if (plan.isEmpty() || (!plan.get().isEmpty() && !passes.canCheckAgain())) {
      return false;
    }
    inputs.follow(source);
    if (!plan.get().isEmpty()) {
      passes.noteEdit();
      spoiled = !edits.apply(plan.get());
    }
    return true;
  }

  /** The same program under {@code cfg(test)}, with its {@code #[test]} functions. */
  public Compilation withTests() {
    if (withTests == null || !withTests.moveTo(source())) {
      withTests = new Compilation(source(), new CrateGraph()::loadWithTests);
    }
    return withTests;
  }

  /** The model std, which every compilation shares. */
  public static Crate std() {
    return CrateGraph.std();
  }

  public CrateSource source() {
    return inputs.original();
  }

  public Crate crate() {
    return crate;
  }

  /** Checks the whole crate, once. What a later question reports is not among these. */
  public List<Diagnostic> diagnostics() {
    if (diagnostics == null) {
      diagnostics = passes.run();
    }
    return diagnostics;
  }

  /** Whether the text is free of syntax errors. */
  public boolean parsed() {
    return parsed;
  }

  /**
   * The function that a run starts in.
   *
   * @throws Refusal if there is none, or the program is not accepted
   */
  public FnDef runnableMain() {
    requireAccepted();
    FnDef main = crate.main();
    if (main == null) {
      throw new Refusal(Diagnostic.error("E0601", "there is no `main` function to run", start()));
    }
    MeasuredTypes.requireExact(crate);
    return main;
  }

  /** Throws a {@link Refusal} with the first fault, unless the program is accepted. */
  public void requireAccepted() {
    Optional<Diagnostic> fault = diagnostics().stream().filter(Diagnostic::blocks).findFirst();
    if (fault.isPresent()) {
      throw new Refusal(fault.get());
    }
  }

  /** The start of the root file: the place of what has no better one. */
  public Span start() {
    return crate.root().nameSpan();
  }

  /** The crate's files, the root first. */
  public List<SourceFile> files() {
    return CrateResolver.files(crate);
  }
}
