package dev.traitscope.engine.project.manifest;

import dev.traitscope.engine.project.Disk;
import dev.traitscope.engine.project.UnreadableInput;
import dev.traitscope.engine.source.Edition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A package's {@code Cargo.toml}, with what it inherits from its workspace filled in. */
public final class Manifest {
  public static final String FILE_NAME = "Cargo.toml";

  private final Disk disk;
  private final Table root;
  private final Table section;
  private final Supplier<Optional<Table>> workspace;
  private Optional<Table> workspaceSection = Optional.empty();
  private volatile boolean hasLookedForWorkspace;
  private @Nullable List<Requirement> requirements;
  private @Nullable Map<String, List<FeatureValue>> features;
  private @Nullable List<CargoTarget> targets;

  /** {@code workspace} finds the {@code [workspace]} table, which most packages never need. */
  Manifest(Disk disk, Table root, Supplier<Optional<Table>> workspace) {
    this.disk = disk;
    this.root = root;
    this.workspace = workspace;
    this.section =
        packageSection(root)
            .orElseThrow(() -> new UnreadableInput(root.file() + " has no [package] section"));
  }

  /** Before edition 2024 it may also be called {@code [project]}. */
  static Optional<Table> packageSection(Table root) {
    return root.table("package").or(() -> root.table("project"));
  }

  public Table root() {
    return root;
  }

  /** The {@code [package]} table. */
  public Table section() {
    return section;
  }

  /** The package's folder, as an absolute path. */
  public Path folder() {
    return Disk.folderOf(root.file());
  }

  Path inFolder(String relative) {
    return root.file().resolveSibling(relative);
  }

  boolean hasFile(Path path) {
    return disk.isFile(path);
  }

  public String name() {
    return section.string("name").orElseThrow(() -> section.wrong("name", "given in [package]"));
  }

  /** The version as it is written. */
  public String version() {
    return holderOf("version").string("version").orElse("0.0.0");
  }

  public Version semver() {
    return Version.parse(version())
        .orElseThrow(
            () -> holderOf("version").wrong("version", "three numbers, such as \"0.1.0\""));
  }

  /** The oldest compiler that the package says it works with. */
  public Optional<Version> rustVersion() {
    Table holder = holderOf("rust-version");
    return holder
        .string("rust-version")
        .map(text ->
            Stream.of("", ".0", ".0.0")
                .flatMap(rest -> Version.parse(text + rest).stream())
                .filter(version -> text.matches("[\\d.]+"))
                .findFirst()
                .orElseThrow(() -> holder.wrong("rust-version", "a version such as \"1.85\"")));
  }

  public Edition edition() {
    return editionIn(holderOf("edition"));
  }

  /** The edition that a target's table gives, or else the package's. */
  Edition edition(Optional<Table> target) {
    return target
        .filter(table -> table.has("edition"))
        .map(Manifest::editionIn)
        .orElseGet(this::edition);
  }

  private static Edition editionIn(Table holder) {
    return Edition.ofYear(holder.string("edition").orElse("2015"))
        .orElseThrow(() -> holder.wrong("edition", "2015, 2018, 2021 or 2024"));
  }

  public boolean isProcMacro() {
    return root.table("lib").map(TargetDiscovery::isProcMacro).orElse(false);
  }

  /** Binaries, the one that {@code cargo run} would start first; the library; then the others. */
  public List<CargoTarget> targets() {
    if (targets == null) {
      targets = new TargetDiscovery(this).all();
    }
    return targets;
  }

  public Optional<CargoTarget> library() {
    return new TargetDiscovery(this).library();
  }

  /** The build script, which {@code package.build} names or switches off. */
  public Optional<CargoTarget> script() {
    return new TargetDiscovery(this).script();
  }

  /** The entries of all its dependency tables, for every platform. */
  public List<Requirement> requirements() {
    if (requirements == null) {
      List<Requirement> all = new ArrayList<>(requirementsIn(root, Optional.empty()));
      root.table("target")
          .ifPresent(platforms -> {
            for (String key : platforms.keys()) {
              TargetCondition condition = ConditionParser.parse(platforms, key);
              all.addAll(
                  requirementsIn(platforms.table(key).orElseThrow(), Optional.of(condition)));
            }
          });
      requirements = List.copyOf(all);
    }
    return requirements;
  }

  private List<Requirement> requirementsIn(Table holder, Optional<TargetCondition> platform) {
    List<Requirement> found = new ArrayList<>();
    for (Requirement.Section kind : Requirement.Section.values()) {
      Requirement.Use use = new Requirement.Use(kind, platform);
      holder
          .table(holder.spelling(kind.key))
          .ifPresent(
              entries -> entries.keys().forEach(key -> found.add(requirement(entries, key, use))));
    }
    return found;
  }

  private Requirement requirement(Table entries, String key, Requirement.Use use) {
    return inherits(entries, key)
        ? Requirement.read(inherited(entries, key, "dependencies"), key, use).inheritedBy(entries)
        : Requirement.read(entries, key, use);
  }

  /** Its features. An optional dependency is one too, unless a feature names it with dep:. */
  public Map<String, List<FeatureValue>> features() {
    if (features == null) {
      Map<String, List<FeatureValue>> all = new TreeMap<>();
      root.table("features")
          .ifPresent(table ->
              table
                  .keys()
                  .forEach(name ->
                      all.put(
                          name, table.strings(name).stream().map(FeatureValue::parse).toList())));
      Set<FeatureValue> named =
          all.values().stream().flatMap(List::stream).collect(Collectors.toSet());
      for (Requirement requirement : requirements()) {
        FeatureValue itself = new FeatureValue.Dependency(requirement.key());
        if (requirement.optional() && !named.contains(itself)) {
          all.putIfAbsent(requirement.key(), List.of(itself));
        }
      }
      features = Collections.unmodifiableMap(all);
    }
    return features;
  }

  /** The table that has the value of a key of {@code [package]}: that, or the workspace's. */
  Table holderOf(String key) {
    return inherits(section, key) ? inherited(section, key, "package") : section;
  }

  Optional<Table> workspaceSection() {
    if (!hasLookedForWorkspace) {
      workspaceSection = workspace.get();
      hasLookedForWorkspace = true;
    }
    return workspaceSection;
  }

  static boolean inherits(Table table, String key) {
    Optional<Table> entry = table.isTable(key) ? table.table(key) : Optional.empty();
    if (entry.isEmpty() || !entry.get().has("workspace")) {
      return false;
    }
    if (!entry.get().flag("workspace").orElseThrow()) {
      throw entry.get().wrong("workspace", "true, or left out");
    }
    return true;
  }

  private Table inherited(Table asking, String key, String part) {
    return workspaceSection()
        .flatMap(table -> table.table(part))
        .filter(table -> table.has(key))
        .orElseThrow(() -> asking.wrong(key, "in [workspace." + part + "] to be inherited"));
  }

  @Override
  public String toString() {
    return name() + " " + version();
  }
}
