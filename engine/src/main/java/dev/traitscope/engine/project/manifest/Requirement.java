package dev.traitscope.engine.project.manifest;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One entry of a dependency table.
 *
 * @param key what the depending package calls it
 * @param folder where its manifest is, for a path dependency
 */
public record Requirement(
    String key,
    String packageName,
    String versions,
    Optional<Path> folder,
    boolean optional,
    boolean defaultFeatures,
    List<String> features) {

  public static Requirement read(Table entries, String key) {
    if (!entries.isTable(key)) {
      String versions = entries.string(key).orElseThrow();
      return new Requirement(key, key, versions, Optional.empty(), false, true, List.of());
    }
    Table entry = entries.table(key).orElseThrow();
    return new Requirement(
        key,
        entry.string("package").orElse(key),
        entry.string("version").orElse("*"),
        entry.path("path"),
        entry.flag("optional").orElse(false),
        entry.flag("default-features").orElse(true),
        entry.strings("features"));
  }

  /** The workspace's entry, with what a member may add to it. */
  public Requirement inheriting(Requirement shared) {
    List<String> all = Stream.concat(shared.features.stream(), features.stream()).toList();
    return new Requirement(
        key,
        shared.packageName,
        shared.versions,
        shared.folder,
        optional,
        shared.defaultFeatures,
        all);
  }

  public boolean isRenamed() {
    return !key.equals(packageName);
  }
}
