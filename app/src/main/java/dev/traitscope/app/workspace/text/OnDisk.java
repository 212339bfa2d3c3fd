package dev.traitscope.app.workspace.text;

import dev.traitscope.engine.project.SourceText;
import dev.traitscope.engine.project.UnreadableInput;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a look at a file found. */
public sealed interface OnDisk {
  /** No such file. */
  record Missing() implements OnDisk {}

  /** Something that cannot be shown as text, and so cannot be compared. */
  record Unreadable(String reason) implements OnDisk {}

  /**
   * A text file.
   *
   * @param text with {@code \n} for each line end, and no byte order mark
   * @param written the characters as they are in the file
   */
  record Text(String text, String written, Charset charset) implements OnDisk {
    public static final Text EMPTY = new Text("", "", StandardCharsets.UTF_8);
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /**
     * Reads a file.
     *
     * @throws UnreadableInput if it is not a text file
     */
    public static Text read(Path file) {
      SourceText source = SourceText.read(file);
      try {
        return new Text(
            source.text(),
            new String(Files.readAllBytes(file), source.charset()),
            source.charset());
      } catch (IOException e) {
        throw new UnreadableInput(file + " cannot be read: " + e.getMessage());
      }
    }

    /** Another text, in this one's encoding and with its line ends. */
    public Text with(String newText) {
      String mark = written.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
      String body = new LineEnds(written.substring(mark.length())).applyTo(newText);
      return new Text(newText, mark + body, charset);
    }

    public byte[] bytes() {
      return written.getBytes(charset);
    }
  }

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
      return Text.read(file);
    } catch (UnreadableInput e) {
      return Files.notExists(file) ? new Missing() : new Unreadable(String.valueOf(e.getMessage()));
    }
  }
}
