package dev.traitscope.engine.project.manifest;

import dev.traitscope.engine.project.Disk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The manifests that can be reached from one {@code Cargo.toml}, each read once. */
public final class Workspace {
  private final Disk disk;
  private final Path opened;
  private final Path cargoHome;
  private final Map<Path, Table> tables = new HashMap<>();
  private final Map<Path, Manifest> manifests = new HashMap<>();

  public Workspace(Disk disk, Path opened, Path cargoHome) {
    this.disk = disk;
    this.opened = opened;
    this.cargoHome = cargoHome;
  }

  /** The folder that was opened, from which Cargo looks for its configuration. */
  public Path folder() {
    return Objects.requireNonNull(Disk.identity(opened).getParent());
  }

  /** The workspace's own manifest, or the opened one if it is in no workspace. */
  public Table root() {
    return workspaceRoot(opened).orElseGet(() -> table(opened));
  }

  public Path cargoHome() {
    return cargoHome;
  }

  /** The opened package, then the members that it declares, the default ones first. */
  public List<Manifest> members() {
    Table root = table(opened);
    Optional<Table> workspace = root.table("workspace");
    Set<Manifest> members = new LinkedHashSet<>();
    if (workspace.isEmpty() || root.isTable("package")) {
      members.add(manifest(opened));
    }
    workspace.ifPresent(section -> {
      List<Path> excluded = folders(section, "exclude");
      Stream.concat(
              folders(section, "default-members").stream(), folders(section, "members").stream())
          .filter(folder -> !excluded.contains(folder))
          .forEach(folder -> members.add(manifest(folder.resolve(Manifest.FILE_NAME))));
    });
    return List.copyOf(members);
  }

  private List<Path> folders(Table section, String key) {
    List<Path> folders = new ArrayList<>();
    for (String pattern : section.strings(key)) {
      if (pattern.contains("*") || pattern.contains("?")) {
        matching(section.resolve(key, "."), pattern).stream()
            .filter(folder -> disk.exists(folder.resolve(Manifest.FILE_NAME)))
            .forEach(folders::add);
      } else {
        folders.add(section.resolve(key, pattern));
      }
    }
    return folders;
  }

  private static List<Path> matching(Path start, String pattern) {
    List<Path> matches = List.of(start);
    for (String part : pattern.split("/", -1)) {
      String regex = "\\Q" + part.replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q") + "\\E";
      if (part.equals("..")) {
        matches = matches.stream().map(folder -> folder.resolve(part).normalize()).toList();
      } else if (!part.isEmpty() && !part.equals(".")) {
        matches =
            matches.stream()
                .flatMap(folder -> Disk.entries(folder).stream())
                .filter(entry -> Disk.nameOf(entry).matches(regex))
                .toList();
      }
    }
    return matches;
  }

  public Disk disk() {
    return disk;
  }

  public Table table(Path file) {
    return tables.computeIfAbsent(Disk.identity(file), _ -> Table.parse(file, disk.text(file)));
  }

  public Manifest manifest(Path file) {
    return manifests.computeIfAbsent(
        Disk.identity(file),
        _ ->
            new Manifest(
                disk,
                table(file),
                () -> workspaceRoot(file).flatMap(root -> root.table("workspace"))));
  }

  /**
   * The manifest with a {@code [workspace]}: the one that a package names, or the nearest above.
   */
  private Optional<Table> workspaceRoot(Path member) {
    Optional<Path> named =
        table(member).table("package").flatMap(section -> section.path("workspace"));
    if (named.isPresent()) {
      return Optional.of(table(named.get().resolve(Manifest.FILE_NAME)));
    }
    if (table(member).isTable("workspace")) {
      return Optional.of(table(member));
    }
    for (Path folder = Disk.identity(member).getParent();
        folder != null;
        folder = folder.getParent()) {
      Path candidate = folder.resolve(Manifest.FILE_NAME);
      if (disk.exists(candidate) && table(candidate).isTable("workspace")) {
        return Optional.of(table(candidate));
      }
    }
    return Optional.empty();
  }
}
