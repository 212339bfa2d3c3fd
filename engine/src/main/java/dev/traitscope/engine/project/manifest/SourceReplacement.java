package dev.traitscope.engine.project.manifest;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Follows the configuration's {@code [source]} tables from a registry or repository. */
public final class SourceReplacement {
  private SourceReplacement() {}

  /** Where the packages of an origin are to be taken from. */
  public sealed interface Store {}

  /** A folder with a package in each entry, as {@code cargo vendor} writes it. */
  public record Directory(Path folder) implements Store {}

  /** A registry, of which Cargo's home has what has been fetched. No index is the default one. */
  public record Fetched(Optional<String> index) implements Store {}

  /** A repository, of which Cargo's home has checkouts. */
  public record Cloned(Origin.Git repository) implements Store {}

  /** A registry that the configuration does not know. */
  public record Unknown(String name) implements Store {}

  public static Store of(Origin.Registry registry, Config config) {
    String name = registry.nameOrIndex();
    Optional<String> index =
        name.contains("://") ? Optional.of(name) : config.string("index", "registries", name);
    if (registry.equals(Origin.Registry.DEFAULT)) {
      return replacementOf(name, config).orElse(new Fetched(Optional.empty()));
    }
    if (index.isEmpty()) {
      return new Unknown(name);
    }
    return config.keysOf("source").stream()
        .filter(source -> config.string("registry", "source", source).equals(index))
        .flatMap(source -> replacementOf(source, config).stream())
        .findFirst()
        .orElse(new Fetched(index));
  }

  public static Store of(Origin.Git repository, Config config) {
    return config.keysOf("source").stream()
        .filter(source -> repositoryOf(source, config).equals(Optional.of(repository)))
        .flatMap(source -> replacementOf(source, config).stream())
        .findFirst()
        .orElse(new Cloned(repository));
  }

  private static Optional<Origin.Git> repositoryOf(String source, Config config) {
    return config.holderOf("git", "source", source).map(Origin.Git::read);
  }

  private static Optional<Store> replacementOf(String source, Config config) {
    Set<String> seen = new HashSet<>(Set.of(source));
    String name = source;
    Optional<Table> naming = Optional.empty();
    while (config.holderOf("replace-with", "source", name).orElse(null) instanceof Table holder) {
      naming = Optional.of(holder);
      name = holder.string("replace-with").orElseThrow();
      if (!seen.add(name)) {
        throw holder.refusal("replace-with", "these sources replace each other in a circle");
      }
    }
    String last = name;
    return naming.map(holder ->
        storeNamed(last, config)
            .orElseThrow(
                () -> holder.wrong("replace-with", "the name of a [source] or a registry")));
  }

  private static Optional<Store> storeNamed(String name, Config config) {
    return config
        .holderOf("directory", "source", name)
        .<Store>map(holder ->
            new Directory(
                Config.resolve(holder, "directory", holder.string("directory").orElseThrow())))
        .or(() -> repositoryOf(name, config).map(Cloned::new))
        .or(() ->
            config
                .string("registry", "source", name)
                .or(() ->
                    config
                        .string("local-registry", "source", name)
                        .map(folder -> "file:///" + folder))
                .or(() -> config.string("index", "registries", name))
                .map(index -> new Fetched(Optional.of(index))));
  }
}
