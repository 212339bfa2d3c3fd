package dev.traitscope.app.workspace;

import dev.traitscope.app.workspace.text.Fingerprint;
import dev.traitscope.app.workspace.text.OnDisk;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a file's unsaved text. Format 2 has a line each for the header, the file, the project
 * and the base, and then the text. Format 1 has neither project nor base.
 *
 * @param project what was open when the text was typed
 * @param base of the text on disk that this one was made from
 */
record Draft(Path file, @Nullable Path project, Fingerprint base, String text) {
  private static final String FORMAT_1 = "traitscope draft 1";
  private static final String FORMAT_2 = "traitscope draft 2";

  /** Empty if the content is damaged, or in a later format. */
  static Optional<Draft> parse(byte[] content) {
    String whole = new String(content, StandardCharsets.UTF_8);
    String[] old = whole.split("\n", 3);
    if (old.length == 3 && old[0].equals(FORMAT_1)) {
      return pathOf(old[1]).map(file -> new Draft(file, null, Fingerprint.UNKNOWN, old[2]));
    }
    String[] lines = whole.split("\n", 5);
    if (lines.length < 5 || !lines[0].equals(FORMAT_2)) {
      return Optional.empty();
    }
    Path project = pathOf(lines[2]).orElse(null);
    return pathOf(lines[1])
        .map(file -> new Draft(file, project, new Fingerprint(lines[3]), lines[4]));
  }

  byte[] bytes() {
    String projectLine = project == null ? "" : project.toUri().toString();
    return String.join("\n", FORMAT_2, file.toUri().toString(), projectLine, base.sha256(), text)
        .getBytes(StandardCharsets.UTF_8);
  }

  /**
   * This draft, if it is to come back with a project, with its file named by the same route as that
   * project. A draft whose own project cannot be opened again comes back with any.
   *
   * @param recent the projects that a draft of format 1 may have been typed in
   */
  Optional<Draft> within(Path opened, List<Path> recent) {
    Path realProject = OnDisk.realPath(opened);
    Path realFile = OnDisk.realPath(file);
    if (realFile.startsWith(realProject) && !file.startsWith(opened)) {
      return Optional.of(
          new Draft(opened.resolve(realProject.relativize(realFile)), opened, base, text));
    }
    return belongsTo(opened, recent) ? Optional.of(this) : Optional.empty();
  }

  private boolean belongsTo(Path opened, List<Path> recent) {
    if (project == null) {
      return liesBeside(opened) || recent.stream().noneMatch(this::liesBeside);
    }
    return OnDisk.realPath(project).equals(OnDisk.realPath(opened))
        || file.startsWith(opened)
        || !canOpen(project);
  }

  private static boolean canOpen(Path project) {
    return Files.isDirectory(project)
        ? Files.exists(project.resolve("Cargo.toml"))
        : OnDisk.at(project) instanceof OnDisk.Text;
  }

  private boolean liesBeside(Path other) {
    return file.startsWith(
        Files.isDirectory(other) ? other : Objects.requireNonNullElse(other.getParent(), other));
  }

  private static Optional<Path> pathOf(String uri) {
    try {
      return Optional.of(Path.of(URI.create(uri)));
    } catch (IllegalArgumentException | FileSystemNotFoundException e) {
      return Optional.empty();
    }
  }
}
