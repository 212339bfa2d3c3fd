package dev.traitscope.engine.project;

import dev.traitscope.engine.source.Edition;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a path holds: a lone file, a Cargo package or a workspace. It is a snapshot; open it again
 * after an edit.
 *
 * @param targets never empty; the first is the one to show by default
 */
public record Project(List<Target> targets) {

  /** A crate that the user can pick. The label is such as {@code bin shapes}. */
  public record Target(String label, Path rootFile, Supplier<CrateSource> loader) {
    /**
     * Reads the crate's root and finds its dependencies.
     *
     * @throws UnreadableInput if the root cannot be read
     */
    public CrateSource load() {
      return loader.get();
    }
  }

  /**
   * Opens a {@code .rs} file, a {@code Cargo.toml}, or a folder that holds one.
   *
   * @param loneEdition the edition of a lone file
   * @param unsaved text to use in place of what the disk has
   * @throws UnreadableInput if there is no project there
   */
  public static Project open(Path path, Edition loneEdition, Map<Path, String> unsaved) {
    String cargoHome = System.getenv("CARGO_HOME");
    Path home =
        cargoHome != null ? Path.of(cargoHome) : Path.of(System.getProperty("user.home"), ".cargo");
    return open(path, loneEdition, unsaved, home);
  }

  static Project open(Path path, Edition loneEdition, Map<Path, String> unsaved, Path cargoHome) {
    Disk disk = new Disk(unsaved);
    if (Files.isDirectory(path)) {
      if (!disk.exists(path.resolve(Manifest.FILE_NAME))) {
        throw new UnreadableInput(
            path + " has no Cargo.toml: open a package's folder, or one .rs file");
      }
      return new Workspace(disk, path.resolve(Manifest.FILE_NAME), cargoHome).project();
    }
    if (path.toString().endsWith(".toml")) {
      return new Workspace(disk, path, cargoHome).project();
    }
    DiskSources files = new DiskSources(loneEdition, disk);
    CrateSource crate = CrateSource.lone(files.require(path), files);
    return new Project(List.of(new Target(crate.name(), path, () -> crate)));
  }

  /** The default target's crate. */
  public CrateSource mainCrate() {
    return targets.getFirst().load();
  }
}
