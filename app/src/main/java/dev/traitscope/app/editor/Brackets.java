package dev.traitscope.app.editor;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Finds a bracket's partner, passing over strings and comments. */
final class Brackets {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private Brackets() {}

  /** The offsets of the bracket beside the caret and of its partner; empty if there is no pair. */
  static List<Integer> pairAt(String text, List<RustHighlighter.Run> runs, int caret) {
    if (!isBracket(text, caret) && !isBracket(text, caret - 1)) {
      return List.of();
    }
    int wanted = isBracket(text, caret - 1) ? caret - 1 : caret;
    BitSet coloured = new BitSet();
    runs.forEach(run -> coloured.set(run.start(), run.end()));
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = coloured.nextClearBit(0);
        at < text.length();
        at = coloured.nextClearBit(at + 1)) {
      int closing = CLOSING.indexOf(text.charAt(at));
      if (OPENING.indexOf(text.charAt(at)) >= 0) {
        open.push(at);
      } else if (closing >= 0 && !open.isEmpty()) {
        int partner = open.pop();
        if (partner == wanted || at == wanted) {
          return OPENING.indexOf(text.charAt(partner)) == closing
              ? List.of(partner, at)
              : List.of();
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
