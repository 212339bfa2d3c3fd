package dev.traitscope.engine.specialize;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.ImplDef;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the parts of an item's text that the resolved trees keep no span for. */
final class ItemText {
  private static final Pattern WHERE = Pattern.compile("\\s*\\bwhere\\b");

  /** Offsets into the file; empty if the part is not written. */
  record Range(int start, int end) {}

  private final Def def;
  private final String text;

  ItemText(Def def) {
    this.def = def;
    this.text = def.span().file().text();
  }

  /** Where the item starts, counting its attributes and doc comments. */
  int start() {
    int start = def.span().start();
    while (true) {
      int end = skipSpaceBack(text, start);
      int lineStart = text.lastIndexOf('\n', end - 1) + 1;
      String line = text.substring(Math.min(lineStart, end), end).stripLeading();
      int attribute = text.lastIndexOf("#[", end);
      if (line.startsWith("///")) {
        start = end - line.length();
      } else if (line.endsWith("]") && attribute >= 0 && closerOf(text, attribute + 1) == end - 1) {
        start = attribute;
      } else {
        return start;
      }
    }
  }

  /** The white space that the item's first line begins with. */
  String indent() {
    int lineStart = text.lastIndexOf('\n', def.span().start() - 1) + 1;
    String line = text.substring(lineStart, def.span().start());
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** The parameter list, with its angle brackets. */
  Range generics() {
    int after =
        def instanceof ImplDef
            ? text.indexOf("impl", def.span().start()) + "impl".length()
            : def.nameSpan().end();
    int open = skipSpace(text, after);
    return text.startsWith("<", open)
        ? new Range(after, closerOf(text, open) + 1)
        : new Range(after, after);
  }

  /** The where clause, with the space before it. */
  Range whereClause() {
    int end = skipSpaceBack(text, headerEnd());
    int from = Math.min(generics().end(), end);
    Matcher where = WHERE.matcher(text).region(from, end).useTransparentBounds(true);
    return new Range(where.find() ? where.start() : end, end);
  }

  /** The offset of the brace or semicolon that ends the header. */
  private int headerEnd() {
    int at = generics().end();
    while (at < def.span().end() && "{;".indexOf(text.charAt(at)) < 0) {
      at = "([<".indexOf(text.charAt(at)) >= 0 ? closerOf(text, at) + 1 : skipComment(text, at) + 1;
    }
    return Math.min(at, def.span().end());
  }

  /** The offset of the bracket that closes the one at {@code open}, in types and attributes. */
  static int closerOf(String text, int open) {
    int depth = 0;
    for (int at = open; at < text.length(); at = skipComment(text, at) + 1) {
      char next = text.charAt(at);
      if ("([{<".indexOf(next) >= 0) {
        depth++;
      } else if (")]}".indexOf(next) >= 0 || (next == '>' && text.charAt(at - 1) != '-')) {
        depth--;
      }
      if (depth == 0) {
        return at;
      }
    }
    return text.length() - 1;
  }

  /** The last offset of the comment that starts here, or else this offset. */
  private static int skipComment(String text, int at) {
    if (text.startsWith("//", at)) {
      return Math.max(at, text.indexOf('\n', at));
    }
    return text.startsWith("/*", at) ? Math.max(at, text.indexOf("*/", at) + 1) : at;
  }

  static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  static int skipSpaceBack(String text, int from) {
    int at = from;
    while (at > 0 && Character.isWhitespace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }
}
