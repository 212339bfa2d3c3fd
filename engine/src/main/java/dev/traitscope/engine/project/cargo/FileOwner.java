package dev.traitscope.engine.project.cargo;

import dev.traitscope.engine.project.Disk;
import dev.traitscope.engine.project.manifest.CargoTarget;
import dev.traitscope.engine.project.manifest.Manifest;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The target that a source file is part of.
 *
 * @param forTests whether only its tests have the file
 */
record FileOwner(Manifest manifest, CargoTarget target, boolean forTests) {
  static Optional<FileOwner> among(List<Manifest> packages, Disk disk, Path file) {
    Path wanted = Disk.identity(file);
    // The nearest root is tried first, and of two in one folder the library.
    List<FileOwner> candidates =
        packages.stream()
            .flatMap(manifest ->
                Stream.concat(manifest.targets().stream(), manifest.script().stream())
                    .map(target -> new FileOwner(manifest, target, false)))
            .sorted(
                Comparator.comparing(
                        (FileOwner owner) -> !Disk.identity(owner.target.root()).equals(wanted))
                    .thenComparingInt(owner -> -owner.nearnessTo(wanted))
                    .thenComparing(owner -> owner.target.kind() != CargoTarget.Kind.LIB))
            .toList();
    for (FileOwner owner : candidates) {
      Optional<ModuleFiles.Declared> found =
          ModuleFiles.find(disk, owner.target.root(), owner.target.edition(), wanted);
      if (found.isPresent()) {
        return Optional.of(new FileOwner(owner.manifest, owner.target, found.get().forTests()));
      }
    }
    return Optional.empty();
  }

  private int nearnessTo(Path file) {
    Path folder = Disk.folderOf(target.root());
    return file.startsWith(folder) ? folder.getNameCount() : -1;
  }

  Unit unit() {
    return forTests ? new Unit(manifest, target, true) : Unit.of(manifest, target);
  }
}
