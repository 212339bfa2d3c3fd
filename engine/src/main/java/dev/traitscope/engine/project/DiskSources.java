package dev.traitscope.engine.project;

import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.source.SourceFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** One crate's files on disk. */
public final class DiskSources implements SourceLoader {
  private final Edition edition;
  private final Disk disk;
  private final Map<Path, SourceFile> loaded = new ConcurrentHashMap<>();

  public DiskSources(Edition edition, Disk disk) {
    this.edition = edition;
    this.disk = disk;
  }

  @Override
  public Optional<SourceFile> load(String name) {
    try {
      Path path = Path.of(name);
      return disk.exists(path) ? Optional.of(require(path)) : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  public SourceFile require(Path path) {
    String name = path.toString().replace(path.getFileSystem().getSeparator(), "/");
    return loaded.computeIfAbsent(
        Disk.identity(path), _ -> new SourceFile(name, disk.text(path), edition, false));
  }
}
