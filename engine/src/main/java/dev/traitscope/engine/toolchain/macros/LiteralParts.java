package dev.traitscope.engine.toolchain.macros;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A literal as the protocol has it.
 *
 * @param kind the number of its form, and in the second byte how many {@code #} a raw string has
 * @param content the digits, or the text between the quotes with its escapes
 */
record LiteralParts(int kind, String content, String suffix) {
  private static final int INTEGER = 3;
  private static final int FLOAT = 4;

  /** How each form starts, by its number. The first is the server's mark of a faulty literal. */
  private static final List<String> OPENERS =
      List.of("", "b'", "'", "", "", "\"", "r\"", "b\"", "br\"", "c\"", "cr\"");

  private static final Pattern OPENER = Pattern.compile("([a-z]*)(#*)(['\"])");
  private static final Pattern NUMBER =
      Pattern.compile("0x[0-9a-fA-F_]*|0[ob][0-9_]*|[0-9_]*((?:\\.[0-9_]*)?(?:[eE][-+]?[0-9_]+)?)");

  static LiteralParts of(String spelling) {
    Matcher opener = OPENER.matcher(spelling);
    if (opener.lookingAt()) {
      int hashes = opener.group(2).length();
      int closer = spelling.lastIndexOf(opener.group(3));
      return new LiteralParts(
          OPENERS.indexOf(opener.group(1) + opener.group(3)) | hashes << Byte.SIZE,
          spelling.substring(opener.end(), closer),
          spelling.substring(closer + 1 + hashes));
    }
    Matcher number = NUMBER.matcher(spelling);
    int end = number.lookingAt() ? number.end() : 0;
    return new LiteralParts(
        number.end(1) > number.start(1) ? FLOAT : INTEGER,
        spelling.substring(0, end),
        spelling.substring(end));
  }

  String spelling() {
    String opener = OPENERS.get(kind & 0xff);
    if (opener.isEmpty()) {
      return content + suffix;
    }
    String prefix = opener.substring(0, opener.length() - 1);
    String quote = opener.substring(prefix.length());
    String hashes = "#".repeat(kind >> Byte.SIZE);
    return prefix + hashes + quote + content + quote + hashes + suffix;
  }
}
