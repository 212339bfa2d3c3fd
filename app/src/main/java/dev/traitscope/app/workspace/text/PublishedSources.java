package dev.traitscope.app.workspace.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** Tells the files that Cargo has fetched or vendored, and expects to stay as they are. */
public record PublishedSources(Path cargoHome) {
  public static PublishedSources ofUser() {
    String chosen = Objects.requireNonNullElse(System.getenv("CARGO_HOME"), "");
    return new PublishedSources(
        chosen.isEmpty() ? Path.of(System.getProperty("user.home"), ".cargo") : Path.of(chosen));
  }

  /** A vendored package that is itself the open project is someone's working copy. */
  public boolean include(Path file, Path project) {
    Path real = OnDisk.realPath(file);
    Path realProject = OnDisk.realPath(project);
    return Stream.of("registry", "git")
            .anyMatch(cache -> real.startsWith(OnDisk.realPath(cargoHome.resolve(cache))))
        || Stream.iterate(real.getParent(), Objects::nonNull, Path::getParent)
            .takeWhile(folder -> !realProject.startsWith(folder))
            .anyMatch(folder -> Files.exists(folder.resolve(".cargo-checksum.json")));
  }
}
