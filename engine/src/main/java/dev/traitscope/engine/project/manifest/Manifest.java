package dev.traitscope.engine.project.manifest;

import dev.traitscope.engine.project.Disk;
import dev.traitscope.engine.project.Platform;
import dev.traitscope.engine.project.UnreadableInput;
import dev.traitscope.engine.source.Edition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** A package's {@code Cargo.toml}, with what it inherits from its workspace filled in. */
public final class Manifest {
  public static final String FILE_NAME = "Cargo.toml";

  private final Disk disk;
  private final Table root;
  private final Table section;
  private final Supplier<Optional<Table>> workspace;

  /** {@code workspace} finds the {@code [workspace]} table, which most packages never need. */
  public Manifest(Disk disk, Table root, Supplier<Optional<Table>> workspace) {
    this.disk = disk;
    this.root = root;
    this.workspace = workspace;
    this.section =
        root.table("package")
            .orElseThrow(() -> new UnreadableInput(root.file() + " has no [package] section"));
  }

  public Table root() {
    return root;
  }

  /** The {@code [package]} table. */
  public Table section() {
    return section;
  }

  public Path folder() {
    return Objects.requireNonNullElse(root.file().getParent(), Path.of("."));
  }

  public Path inFolder(String relative) {
    return root.file().resolveSibling(relative);
  }

  public String name() {
    return section.string("name").orElseThrow(() -> section.wrong("name", "given in [package]"));
  }

  public String version() {
    return holderOf("version").string("version").orElse("0.0.0");
  }

  /** The edition that a table gives, or else the package's. */
  public Edition edition(Optional<Table> target) {
    Table holder =
        target
            .filter(table -> table.keys().contains("edition"))
            .orElseGet(() -> holderOf("edition"));
    return Edition.ofYear(holder.string("edition").orElse("2015"))
        .orElseThrow(() -> holder.wrong("edition", "2015, 2018, 2021 or 2024"));
  }

  public boolean isProcMacro() {
    return root.table("lib").flatMap(lib -> lib.flag("proc-macro")).orElse(false);
  }

  /** Binaries, the library, and the other targets. */
  public List<CargoTarget> targets() {
    return CargoTarget.all(this, disk);
  }

  public Optional<CargoTarget> library() {
    return CargoTarget.library(this, disk);
  }

  public Map<String, List<String>> features() {
    Map<String, List<String>> features = new HashMap<>();
    root.table("features")
        .ifPresent(table -> table.keys().forEach(name -> features.put(name, table.strings(name))));
    return features;
  }

  /** What Cargo tells the compiler about the package. */
  public Map<String, String> environment() {
    Map<String, String> env = new HashMap<>();
    for (String key : List.of("description", "homepage", "repository", "license", "rust-version")) {
      String variable = "CARGO_PKG_" + key.toUpperCase(Locale.ROOT).replace('-', '_');
      env.put(variable, holderOf(key).string(key).orElse(""));
    }
    Version version = Version.parse(version());
    env.put("CARGO_PKG_NAME", name());
    env.put("CARGO_PKG_VERSION", version());
    env.put("CARGO_PKG_VERSION_MAJOR", Long.toString(version.major()));
    env.put("CARGO_PKG_VERSION_MINOR", Long.toString(version.minor()));
    env.put("CARGO_PKG_VERSION_PATCH", Long.toString(version.patch()));
    env.put("CARGO_PKG_VERSION_PRE", version.preRelease());
    env.put("CARGO_PKG_AUTHORS", String.join(":", holderOf("authors").strings("authors")));
    env.put("CARGO_MANIFEST_DIR", Disk.identity(folder()).toString());
    return env;
  }

  /** The entries of {@code [dependencies]} or {@code [dev-dependencies]} that apply on Linux. */
  public List<Requirement> requirements(String sectionName) {
    List<Table> holders = new ArrayList<>(List.of(root));
    root.table("target")
        .ifPresent(platforms ->
            platforms.keys().stream()
                .filter(Platform::matches)
                .forEach(platform -> platforms.table(platform).ifPresent(holders::add)));
    return holders.stream()
        .flatMap(holder -> holder.table(sectionName).stream())
        .flatMap(entries -> entries.keys().stream().map(key -> requirement(entries, key)))
        .toList();
  }

  private Requirement requirement(Table entries, String key) {
    Requirement own = Requirement.read(entries, key);
    if (!inherits(entries, key)) {
      return own;
    }
    return own.inheriting(Requirement.read(inherited(entries, key, "dependencies"), key));
  }

  private Table holderOf(String key) {
    return inherits(section, key) ? inherited(section, key, "package") : section;
  }

  private static boolean inherits(Table table, String key) {
    return table.isTable(key)
        && table.table(key).flatMap(entry -> entry.flag("workspace")).orElse(false);
  }

  private Table inherited(Table asking, String key, String workspaceSection) {
    return workspace
        .get()
        .flatMap(table -> table.table(workspaceSection))
        .filter(table -> table.keys().contains(key))
        .orElseThrow(
            () -> asking.wrong(key, "in [workspace." + workspaceSection + "] to be inherited"));
  }
}
