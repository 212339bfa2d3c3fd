package dev.traitscope.engine.project.cargo;

import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.project.Disk;
import dev.traitscope.engine.project.Program;
import dev.traitscope.engine.source.Edition;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a path holds: a lone file, a Cargo package or a workspace. It is a snapshot; open it again
 * after an edit.
 */
public sealed interface Project permits LoneFile, CargoProject {
  /**
   * A crate that the user can pick.
   *
   * @param label such as {@code bin shapes}
   * @param selection selects this target alone
   */
  record Target(String label, Path rootFile, Selection selection) {}

  /**
   * Opens a {@code .rs} file, a {@code Cargo.toml}, or a folder that holds one.
   *
   * @param loneEdition the edition of a lone file
   * @param unsaved text to use in place of what the disk has
   * @throws UnreadableInput if there is no project there
   */
  static Project open(Path path, Edition loneEdition, Map<Path, String> unsaved) {
    String cargoHome = System.getenv("CARGO_HOME");
    Path home =
        cargoHome != null ? Path.of(cargoHome) : Path.of(System.getProperty("user.home"), ".cargo");
    Disk disk = new Disk(unsaved);
    return Files.isDirectory(path) || path.toString().endsWith(".toml")
        ? CargoProject.open(path, disk, home)
        : LoneFile.open(path, loneEdition, disk);
  }

  /** Never empty; the first is the one to show by default. */
  List<Target> targets();

  /** The folder of the workspace's root manifest. A lone file has none. */
  Optional<Path> workspaceFolder();

  /**
   * Reads the roots of the selected crates, and has the planner find what they are built with.
   *
   * @throws UnreadableInput if Cargo would refuse the project or the selection
   */
  Program load(Selection selection, Planner planner);

  default Program load(Selection selection) {
    return load(selection, Planner.FROM_MANIFESTS);
  }

  /** The default target's crate. */
  default CrateSource mainCrate() {
    return load(Selection.DEFAULT).main();
  }
}
