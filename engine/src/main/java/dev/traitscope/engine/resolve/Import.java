package dev.traitscope.engine.resolve;

import dev.traitscope.engine.expand.Macro;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.HirVisibility;
import dev.traitscope.engine.hir.Res;
import dev.traitscope.engine.source.Doubt;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.syntax.ast.Path;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One leaf of a {@code use} tree. It is resolved when some lookup first comes upon it. */
final class Import {
  /** What the leaf brings in. {@code a::{self}} takes only the module. */
  enum Kind {
    NAMED,
    MODULE_ONLY,
    GLOB
  }

  /** How far the import has got in one namespace. */
  private static final class Attempt {
    @Nullable Binding source;
    boolean inProgress;
    long failedAtProgress;
  }

  private final Kind kind;
  private final Path path;
  private final String name;
  private final HirVisibility visibility;
  private final Span span;
  private final Place place;
  private final Map<Namespace, Attempt> attempts = new EnumMap<>(Namespace.class);
  private @Nullable Res failedAs;
  private boolean trespasses;

  Import(Kind kind, Path path, String name, HirVisibility visibility, Span span, Place place) {
    this.kind = kind;
    this.path = path;
    this.name = name;
    this.visibility = visibility;
    this.span = span;
    this.place = place;
  }

  boolean isGlob() {
    return kind == Kind.GLOB;
  }

  /** Whether the whole path is a module or enum to take names from. */
  boolean takesWholePath() {
    return kind != Kind.NAMED;
  }

  Path path() {
    return path;
  }

  String name() {
    return name;
  }

  HirVisibility visibility() {
    return visibility;
  }

  Span span() {
    return span;
  }

  NameTable table() {
    return place.table();
  }

  /** A failed import gives its name an unknown meaning, so that uses of it stay quiet. */
  void setFailed(boolean failed) {
    setMeaning(failed ? Res.Error.INSTANCE : null);
  }

  /** Gives it this meaning in every namespace, or with null, has it resolved again. */
  void setMeaning(@Nullable Res unknown) {
    failedAs = unknown;
    place.resolver().lookup().noteProgress();
  }

  /** Whether it failed only for privacy, so that it hides nothing which could have been used. */
  boolean trespasses() {
    return trespasses;
  }

  void noteTrespass() {
    trespasses = true;
  }

  /** What the path names: for a glob, in the type namespace, the module or enum. */
  @Nullable Binding source(Namespace namespace) {
    Attempt attempt = attempts.computeIfAbsent(namespace, _ -> new Attempt());
    if (failedAs != null) {
      Binding unknown = Binding.of(failedAs, span);
      return unknown.isUnknownMacros() && namespace != Namespace.MACRO ? null : unknown;
    }
    Lookup lookup = place.resolver().lookup();
    if (attempt.source != null
        || attempt.inProgress
        || attempt.failedAtProgress == lookup.progress()) {
      return attempt.source;
    }
    attempt.inProgress = true;
    lookup.enterImport();
    try {
      if (resolve(namespace) instanceof Outcome.Found found && isUsable(found)) {
        attempt.source = found.binding();
        lookup.noteProgress();
      }
      attempt.failedAtProgress = lookup.progress();
      return attempt.source;
    } finally {
      attempt.inProgress = false;
      lookup.leaveImport();
    }
  }

  private boolean isUsable(Outcome.Found found) {
    Binding binding = found.binding();
    return binding.isUnknown()
        || (found.consumed() == path.segments().size()
            && binding.visibility().reaches(table().module())
            && !(binding.res() instanceof Def def && def.isAssociated()));
  }

  /** The outcome of the path, with its objections, for when the import is checked. */
  Outcome explain(Namespace namespace) {
    Attempt attempt = attempts.computeIfAbsent(namespace, _ -> new Attempt());
    Binding known = attempt.source;
    attempt.source = null;
    attempt.inProgress = true;
    place.resolver().lookup().enterImport();
    try {
      return resolve(namespace);
    } finally {
      attempt.source = known;
      attempt.inProgress = false;
      place.resolver().lookup().leaveImport();
    }
  }

  private Outcome resolve(Namespace namespace) {
    if (kind != Kind.NAMED && namespace != Namespace.TYPE) {
      return new Outcome.Missing(path.segments().size() - 1, null);
    }
    Macro textual =
        namespace == Namespace.MACRO && path.isIdent()
            ? place.macros().find(path.toString())
            : null;
    if (textual != null) {
      CrateResolver resolver = place.resolver();
      Binding exported = resolver.rootTable().item(new NameTable.Key(path.toString(), namespace));
      boolean isExported = exported != null && textual.equals(exported.macro());
      HirVisibility reach =
          isExported ? HirVisibility.PUBLIC : new HirVisibility(resolver.crate().root());
      return new Outcome.Found(Binding.of(textual, reach, span), 1, null);
    }
    if (namespace == Namespace.MACRO
        && path.isIdent()
        && place.macros().doubtOn(path.toString()) instanceof Doubt doubt) {
      return new Outcome.Found(Binding.unknown(doubt, span), 1, null);
    }
    return new PathResolver(table(), table().scope()).resolveImport(path, namespace);
  }
}
