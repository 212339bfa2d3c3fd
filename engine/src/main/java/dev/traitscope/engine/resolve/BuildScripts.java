package dev.traitscope.engine.resolve;

import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.project.UnreadableInput;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.syntax.Token;

/** A package's build script is never run, so the {@code cfg} options that it sets are unknown. */
final class BuildScripts {
  private BuildScripts() {}

  static void noteGuessedOptions(CrateResolver resolver) {
    Token option = resolver.cfg().firstCustomOption();
    if (option != null && hasBuildScript(resolver.source())) {
      resolver.crate().markGuessedOptions();
      resolver
          .diagnostics()
          .report(
              Diagnostic.of(
                  Diagnostic.Level.NOTE,
                  "the build script is not run, so options such as `" + option + "` count as off",
                  option.span()));
    }
  }

  private static boolean hasBuildScript(CrateSource source) {
    String root = source.root().name();
    int sources = root.lastIndexOf("src/");
    if (source.kind() == CrateSource.Kind.EITHER || sources < 0) {
      return false;
    }
    try {
      return source.files().load(root.substring(0, sources) + "build.rs").isPresent();
    } catch (UnreadableInput _) {
      return true;
    }
  }
}
