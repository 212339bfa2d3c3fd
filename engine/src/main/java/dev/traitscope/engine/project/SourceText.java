package dev.traitscope.engine.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A file's text, and what it takes to write it back as it was.
 *
 * @param text with {@code \n} for each line end, and no byte order mark
 * @param written the characters as they are in the file
 */
public record SourceText(String text, String written, Charset charset) {
  public static final SourceText EMPTY = new SourceText("", "", StandardCharsets.UTF_8);

  /** The largest file that is read. */
  public static final int MAX_BYTES = 16 << 20;

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /**
   * Reads UTF-8, or UTF-16 that starts with a byte order mark.
   *
   * @throws UnreadableInput for anything else
   */
  public static SourceText read(Path path) {
    return decode(path, readBytes(path));
  }

  /** False too for what cannot be read. */
  static boolean isUtf16(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return !charsetOf(in.readNBytes(2)).equals(StandardCharsets.UTF_8);
    } catch (IOException _) {
      return false;
    }
  }

  static byte[] readBytes(Path path) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new UnreadableInput(path + " is not a regular file");
      }
      if (Files.size(path) > MAX_BYTES) {
        throw new UnreadableInput(path + " is over the limit of " + (MAX_BYTES >> 20) + " MiB");
      }
      return Files.readAllBytes(path);
    } catch (NoSuchFileException e) {
      throw new UnreadableInput(path + " does not exist");
    } catch (AccessDeniedException e) {
      throw new UnreadableInput(path + " cannot be read: permission denied");
    } catch (IOException e) {
      throw new UnreadableInput(path + " cannot be read: " + e.getMessage());
    }
  }

  /** Another text, in this one's encoding and with its line ends. */
  public SourceText with(String newText) {
    String mark = written.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    String body = new LineEnds(written.substring(mark.length())).applyTo(newText);
    return new SourceText(newText, mark + body, charset);
  }

  public byte[] bytes() {
    return written.getBytes(charset);
  }

  static String normalize(String text) {
    return (text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text).replace("\r\n", "\n");
  }

  private static SourceText decode(Path path, byte[] bytes) {
    Charset charset = charsetOf(bytes);
    String raw;
    try {
      raw = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw notText(path, new String(bytes, charset));
    }
    // A zero is legal inside a literal or comment, but no source file has one so early.
    if (raw.lastIndexOf('\0', 8) >= 0) {
      throw notText(path, raw);
    }
    if (raw.indexOf('\n') < 0 && raw.indexOf('\r') > raw.indexOf("//") && raw.contains("//")) {
      throw new UnreadableInput(
          path
              + " ends its lines with CR alone, which to Rust does not end a comment: save it with"
              + " LF or CRLF");
    }
    return new SourceText(normalize(raw), raw, charset);
  }

  private static UnreadableInput notText(Path path, String lossy) {
    if (lossy.indexOf('\0') >= 0) {
      return new UnreadableInput(path + " is a binary file, or text in an unknown encoding");
    }
    int firstBad = Math.max(0, lossy.indexOf('\uFFFD'));
    long line = lossy.chars().limit(firstBad).filter(c -> c == '\n').count() + 1;
    return new UnreadableInput(
        path + " is not valid UTF-8 at line " + line + ": save it as UTF-8 and open it again");
  }

  private static Charset charsetOf(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    return switch (mark) {
      case 0xFFFE -> StandardCharsets.UTF_16LE;
      case 0xFEFF -> StandardCharsets.UTF_16BE;
      default -> StandardCharsets.UTF_8;
    };
  }
}
