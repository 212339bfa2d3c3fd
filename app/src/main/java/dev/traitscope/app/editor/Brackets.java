package dev.traitscope.app.editor;

import java.util.List;

/** Finds a bracket's partner, passing over strings and comments. */
final class Brackets {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private Brackets() {}

  /** The offsets of the bracket beside the caret and of its partner; empty if there is no pair. */
  static List<Integer> pairAt(RustHighlighter colours, int caret) {
    String text = colours.text();
    int wanted = isBracket(text, caret - 1) ? caret - 1 : caret;
    if (!isBracket(text, wanted) || !colours.isPlain(wanted)) {
      return List.of();
    }
    boolean opens = OPENING.indexOf(text.charAt(wanted)) >= 0;
    String inward = opens ? OPENING : CLOSING;
    int depth = 0;
    for (int at = wanted; at >= 0 && at < text.length(); at += opens ? 1 : -1) {
      if (isBracket(text, at) && colours.isPlain(at)) {
        depth += inward.indexOf(text.charAt(at)) >= 0 ? 1 : -1;
        if (depth == 0) {
          int open = Math.min(wanted, at);
          int close = Math.max(wanted, at);
          boolean match = OPENING.indexOf(text.charAt(open)) == CLOSING.indexOf(text.charAt(close));
          return match ? List.of(open, close) : List.of();
        }
      }
    }
    return List.of();
  }

  private static boolean isBracket(String text, int offset) {
    return offset >= 0
        && offset < text.length()
        && (OPENING + CLOSING).indexOf(text.charAt(offset)) >= 0;
  }
}
