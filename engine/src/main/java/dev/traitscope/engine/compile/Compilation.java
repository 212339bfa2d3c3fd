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
import org.jspecify.annotations.Nullable;

/** One snapshot of a program. Use it on the {@link EngineThread} only. */
public final class Compilation {
  private final CrateSource source;
  private final Crate crate;
  private final boolean parsed;
  private @Nullable Baseline baseline;
  private @Nullable Compilation withTests;
  private @Nullable List<Diagnostic> diagnostics;

  private Compilation(CrateSource source, Crate crate) {
    this.source = source;
    this.crate = crate;
    this.parsed = !crate.diagnostics().hasSyntaxErrors();
  }

  /** Parses, expands and resolves the crate and its dependencies. The rest is done on demand. */
  public static Compilation of(CrateSource source) {
    return new Compilation(source, new CrateGraph().load(source));
  }

  /** Like {@link #of}, for an edit of a program whose {@link #baseline()} may spare most checks. */
  public static Compilation after(@Nullable Baseline earlier, CrateSource source) {
    Compilation compilation = of(source);
    compilation.baseline = earlier;
    return compilation;
  }

  /** What this snapshot's check settles, or failing that an earlier one's. */
  public @Nullable Baseline baseline() {
    return baseline;
  }

  /** The same program under {@code cfg(test)}, with its {@code #[test]} functions. */
  public Compilation withTests() {
    if (withTests == null) {
      withTests = new Compilation(source, new CrateGraph().loadWithTests(source));
    }
    return withTests;
  }

  /** The model std, which every compilation shares. */
  public static Crate std() {
    return CrateGraph.std();
  }

  public CrateSource source() {
    return source;
  }

  public Crate crate() {
    return crate;
  }

  /** Checks the whole crate, once. What a later question reports is not among these. */
  public List<Diagnostic> diagnostics() {
    if (diagnostics == null) {
      Passes.Result result = Passes.check(this, baseline);
      diagnostics = result.diagnostics();
      baseline = result.baseline() != null ? result.baseline() : baseline;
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
    return source.root().span(0, 0);
  }

  /** The crate's files, the root first. */
  public List<SourceFile> files() {
    return CrateResolver.files(crate);
  }
}
