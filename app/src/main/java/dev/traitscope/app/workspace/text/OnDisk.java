package dev.traitscope.app.workspace.text;

import dev.traitscope.engine.project.SourceText;
import dev.traitscope.engine.project.UnreadableInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a look at a file found. */
public sealed interface OnDisk {
  /** No such file. */
  record Missing() implements OnDisk {}

  /** Something that cannot be shown as text, and so cannot be compared. */
  record Unreadable(String reason) implements OnDisk {}

  /** A text file. */
  record Text(SourceText content) implements OnDisk {}

  /** The path with its links resolved, as far as it exists. */
  static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path folder = path.toAbsolutePath().getParent();
      return folder == null ? path : realPath(folder).resolve(String.valueOf(path.getFileName()));
    }
  }

  static OnDisk at(Path file) {
    try {
      return new Text(SourceText.read(file));
    } catch (UnreadableInput e) {
      return Files.notExists(file) ? new Missing() : new Unreadable(String.valueOf(e.getMessage()));
    }
  }
}
