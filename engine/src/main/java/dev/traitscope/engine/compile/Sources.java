package dev.traitscope.engine.compile;

import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.project.SourceLoader;
import dev.traitscope.engine.source.SourceFile;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Variations on a crate's source. */
public final class Sources {
  private Sources() {}

  /** Some files in front of a loader's. It is kept flat, so that no earlier text stays alive. */
  private record Overlay(Map<String, SourceFile> files, SourceLoader below)
      implements SourceLoader {
    static Overlay of(SourceLoader loader, SourceFile file) {
      Overlay earlier = loader instanceof Overlay overlay ? overlay : new Overlay(Map.of(), loader);
      Map<String, SourceFile> files = new HashMap<>(earlier.files);
      files.put(file.name(), file);
      return new Overlay(files, earlier.below);
    }

    @Override
    public Optional<SourceFile> load(String path) {
      return Optional.ofNullable(files.get(path)).or(() -> below.load(path));
    }
  }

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
        Overlay.of(source.files(), changed));
  }
}
