package dev.traitscope.app.editor;

/** A replacement of a range of text. */
record TextEdit(int start, int end, String text) {
  /** The smallest single edit that turns one text into another. */
  static TextEdit between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int head = 0;
    while (head < shorter && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    return new TextEdit(head, before.length() - tail, after.substring(head, after.length() - tail));
  }

  String applyTo(String before) {
    return before.substring(0, start) + text + before.substring(end);
  }

  /** Where an offset of the old text is in the new. */
  int shift(int offset) {
    if (offset >= end) {
      return offset + text.length() - (end - start);
    }
    return Math.min(offset, start + text.length());
  }
}
