package dev.traitscope.engine.compile;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.SourceFile;
import dev.traitscope.engine.source.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One snapshot of a program. Use it on the {@link EngineThread} only. */
public final class Compilation {
  private final CrateSource source;
  private final Crate crate;
  private final boolean parsed;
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
      diagnostics = Passes.check(this);
    }
    return diagnostics;
  }

  /** Whether the text is free of syntax errors. */
  public boolean parsed() {
    return parsed;
  }

  /** Whether every check passed, so that the program can be run. */
  public boolean isAccepted() {
    return diagnostics().stream().noneMatch(Diagnostic::blocks);
  }

  /** The start of the root file: the place of what has no better one. */
  public Span start() {
    return source.root().span(0, 0);
  }

  /** The user's files that define something, the root first. */
  public List<SourceFile> files() {
    Set<SourceFile> files = new LinkedHashSet<>(List.of(source.root()));
    for (Def def : crate.defs()) {
      files.add(def.span().outermost().file());
    }
    return List.copyOf(files);
  }
}
