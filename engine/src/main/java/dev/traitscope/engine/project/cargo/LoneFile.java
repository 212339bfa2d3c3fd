package dev.traitscope.engine.project.cargo;

import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.project.Disk;
import dev.traitscope.engine.project.DiskSources;
import dev.traitscope.engine.project.Program;
import dev.traitscope.engine.source.Edition;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A crate root that is in no package. */
record LoneFile(Path path, CrateSource crate) implements Project {
  static LoneFile open(Path path, Edition edition, Disk disk) {
    DiskSources files = new DiskSources(disk, edition, path, path);
    return new LoneFile(path, CrateSource.lone(files.root(), files));
  }

  @Override
  public List<Target> targets() {
    return List.of(new Target(crate.name(), path, Selection.DEFAULT));
  }

  @Override
  public Optional<Path> workspaceFolder() {
    return Optional.empty();
  }

  @Override
  public Program load(Selection selection, Planner planner) {
    return Program.of(crate);
  }
}
