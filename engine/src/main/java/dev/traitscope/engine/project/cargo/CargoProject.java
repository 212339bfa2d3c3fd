package dev.traitscope.engine.project.cargo;

import dev.traitscope.engine.project.Disk;
import dev.traitscope.engine.project.Program;
import dev.traitscope.engine.project.UnreadableInput;
import dev.traitscope.engine.project.manifest.CargoTarget;
import dev.traitscope.engine.project.manifest.Manifest;
import dev.traitscope.engine.project.manifest.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A package or workspace. */
record CargoProject(Workspace workspace, List<Unit> units) implements Project {
  static CargoProject open(Path path, Disk disk, Path cargoHome) {
    Path manifest = Files.isDirectory(path) ? path.resolve(Manifest.FILE_NAME) : path;
    if (Files.isDirectory(path) && !disk.exists(manifest)) {
      throw new UnreadableInput(
          path + " has no Cargo.toml: open a package's folder, or one .rs file");
    }
    Workspace workspace = new Workspace(disk, manifest, cargoHome);
    List<Unit> units =
        workspace.members().stream()
            .flatMap(
                member -> member.targets().stream().map(target -> new Unit(member, target, false)))
            .sorted(Comparator.comparing(unit -> unit.target().kind()))
            .toList();
    if (units.isEmpty()) {
      throw new UnreadableInput(
          manifest + " has nothing to build: no src/main.rs and no src/lib.rs");
    }
    return new CargoProject(workspace, units);
  }

  @Override
  public List<Target> targets() {
    return units.stream().map(this::offer).toList();
  }

  private Target offer(Unit unit) {
    CargoTarget target = unit.target();
    String name = unit.manifest().name();
    boolean isPlain =
        workspace.members().size() == 1 || target.crateName().equals(name.replace('-', '_'));
    return new Target(
        target.label() + (isPlain ? "" : " of " + name),
        target.root(),
        new Selection(
            List.of(name),
            List.of(Selection.Targets.named(target.kind(), target.name())),
            Selection.Features.DEFAULT));
  }

  @Override
  public Optional<Path> workspaceFolder() {
    return Optional.ofNullable(Disk.identity(workspace.root().file()).getParent());
  }

  @Override
  public Program load(Selection selection, Planner planner) {
    Unit root =
        units.stream()
            .filter(unit -> offer(unit).selection().equals(selection))
            .findFirst()
            .orElse(units.getFirst());
    Selection.Features features = selection.features().with(root.target().requiredFeatures());
    BuildRequest request =
        new BuildRequest(workspace, List.of(root.manifest()), List.of(root), features);
    return Program.of(Objects.requireNonNull(planner.plan(request).get(root)));
  }
}
