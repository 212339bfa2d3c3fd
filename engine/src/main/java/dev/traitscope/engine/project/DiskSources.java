package dev.traitscope.engine.project;

import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Files on disk, with the text of unsaved buffers laid over them. */
final class DiskSources implements SourceLoader {
  private final Edition edition;
  private final Map<Path, String> buffers = new HashMap<>();
  private final Map<Path, SourceFile> loaded = new ConcurrentHashMap<>();

  DiskSources(Edition edition, Map<Path, String> unsaved) {
    this.edition = edition;
    unsaved.forEach((path, text) -> buffers.put(key(path), text));
  }

  @Override
  public Optional<SourceFile> load(String name) {
    Path path;
    try {
      path = Path.of(name);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    boolean exists = buffers.containsKey(key(path)) || Files.exists(path);
    return exists ? Optional.of(require(path)) : Optional.empty();
  }

  SourceFile require(Path path) {
    return loaded.computeIfAbsent(key(path), _ -> read(path));
  }

  private SourceFile read(Path path) {
    String buffer = buffers.get(key(path));
    String text = buffer != null ? SourceText.normalize(buffer) : SourceText.read(path).text();
    String name = path.toString().replace(path.getFileSystem().getSeparator(), "/");
    return new SourceFile(name, text, edition, false);
  }

  private static Path key(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
