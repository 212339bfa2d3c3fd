package dev.traitscope.engine.project;

import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.source.SourceFile;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Some files in front of a loader's. It is kept flat, so that no earlier text stays alive. */
record Overlay(Map<String, SourceFile> files, SourceLoader below) implements SourceLoader {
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

  @Override
  public Optional<byte[]> bytes(String path) {
    return files.containsKey(path) ? SourceLoader.super.bytes(path) : below.bytes(path);
  }

  @Override
  public SourceFile fileWith(String path, String text, Edition edition) {
    return below.fileWith(path, text, edition);
  }
}
