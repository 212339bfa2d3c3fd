package dev.traitscope.engine.project.cargo;

import dev.traitscope.engine.project.Disk;
import dev.traitscope.engine.project.manifest.Manifest;
import dev.traitscope.engine.project.manifest.Requirement;
import dev.traitscope.engine.project.manifest.Table;
import dev.traitscope.engine.project.manifest.Version;
import dev.traitscope.engine.project.manifest.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the sources of published packages among those already on this disk. Nothing is fetched. */
final class Registry {
  private final Workspace workspace;
  private final Table root;
  private final Path cargoHome;
  private final Map<Path, List<Path>> listings = new HashMap<>();

  Registry(Workspace workspace, Table root, Path cargoHome) {
    this.workspace = workspace;
    this.root = root;
    this.cargoHome = cargoHome;
  }

  /** The version that {@code Cargo.lock} names, or without one the newest that fits. */
  Optional<Manifest> find(Requirement wanted) {
    Optional<Path> folder = wanted.folder().or(() -> patch(wanted.packageName()));
    if (folder.isPresent()) {
      return Optional.of(workspace.manifest(folder.get().resolve(Manifest.FILE_NAME)));
    }
    List<String> locked = lockedVersions(wanted);
    return stores().stream()
        .flatMap(store -> listings.computeIfAbsent(store, Disk::entries).stream())
        .filter(entry -> mayHold(Disk.nameOf(entry), wanted.packageName()))
        .map(entry -> entry.resolve(Manifest.FILE_NAME))
        .filter(Files::isRegularFile)
        .map(workspace::manifest)
        .filter(manifest -> manifest.name().equals(wanted.packageName()))
        .filter(manifest -> Version.parse(manifest.version()).satisfies(wanted.versions()))
        .filter(manifest -> locked.isEmpty() || locked.contains(manifest.version()))
        .max(Comparator.comparing(manifest -> Version.parse(manifest.version())));
  }

  boolean isOwn(Manifest manifest) {
    return stores().stream()
        .noneMatch(store -> Disk.identity(manifest.folder()).startsWith(Disk.identity(store)));
  }

  private static boolean mayHold(String folder, String name) {
    return folder.equals(name)
        || (folder.startsWith(name + "-") && folder.substring(name.length()).matches("-\\d.*"));
  }

  private Optional<Path> patch(String name) {
    return root.table("patch").stream()
        .flatMap(Registry::subtables)
        .flatMap(entries -> entries.keys().stream().map(key -> Requirement.read(entries, key)))
        .filter(patch -> patch.packageName().equals(name))
        .flatMap(patch -> patch.folder().stream())
        .findFirst();
  }

  private List<String> lockedVersions(Requirement wanted) {
    return besideRoot("Cargo.lock").stream()
        .flatMap(lock -> lock.tables("package").stream())
        .filter(entry -> entry.string("name").equals(Optional.of(wanted.packageName())))
        .flatMap(entry -> entry.string("version").stream())
        .filter(version -> Version.parse(version).satisfies(wanted.versions()))
        .toList();
  }

  /** The folders that hold one unpacked package in each entry. */
  private List<Path> stores() {
    List<Path> stores = new ArrayList<>();
    besideRoot(".cargo/config.toml").flatMap(config -> config.table("source")).stream()
        .flatMap(Registry::subtables)
        .flatMap(source -> source.string("directory").stream())
        .forEach(directory -> stores.add(root.resolve("directory", directory)));
    stores.add(root.file().resolveSibling("vendor"));
    stores.addAll(Disk.entries(cargoHome.resolve("registry/src")));
    return stores;
  }

  private Optional<Table> besideRoot(String name) {
    return Optional.of(root.file().resolveSibling(name))
        .filter(Files::isRegularFile)
        .map(workspace::table);
  }

  private static Stream<Table> subtables(Table table) {
    return table.keys().stream().flatMap(key -> table.table(key).stream());
  }
}
