package dev.traitscope.engine.project;

import dev.traitscope.engine.source.SourceFile;
import java.util.Optional;

/** Gives a crate its files. Paths have the form of {@link SourceFile#name()}, with slashes. */
public interface SourceLoader {
  /**
   * The file at a path, the same instance each time, or empty if there is none.
   *
   * @throws UnreadableInput if it exists and cannot be read as text
   */
  Optional<SourceFile> load(String path);

  /** The folder that holds a file: empty, or ending in a slash. */
  static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }
}
