package dev.traitscope.engine.compile;

import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.source.SourceFile;
import java.util.Optional;

/** Variations on a crate's source. */
public final class Sources {
  private Sources() {}

  /** The same crate with other text in one of its files. */
  public static CrateSource withText(CrateSource source, String file, String text) {
    SourceFile changed = new SourceFile(file, text, source.edition(), false);
    return new CrateSource(
        source.name(),
        source.kind(),
        file.equals(source.root().name()) ? changed : source.root(),
        source.features(),
        source.dependencies(),
        source.env(),
        path -> path.equals(file) ? Optional.of(changed) : source.files().load(path));
  }
}
