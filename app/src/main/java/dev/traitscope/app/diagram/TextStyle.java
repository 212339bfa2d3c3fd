package dev.traitscope.app.diagram;

import java.util.ArrayList;
import java.util.List;

/** The few kinds of lettering that diagrams use, measured without a display. */
public enum TextStyle {
  HEADING(Typeface.SANS_BOLD, 14.5),
  BODY(Typeface.SANS, 13),
  /** A caption, muted unless it is given a role. */
  SMALL(Typeface.SANS, 11.5),
  CODE(Typeface.MONO, 12.5),
  CODE_BOLD(Typeface.MONO_BOLD, 12.5),
  CODE_SMALL(Typeface.MONO, 11);

  private final Typeface typeface;
  private final double size;

  TextStyle(Typeface typeface, double size) {
    this.typeface = typeface;
    this.size = size;
  }

  public Typeface typeface() {
    return typeface;
  }

  public double size() {
    return size;
  }

  public double lineHeight() {
    return Math.ceil(size * 1.3);
  }

  public double width(String text) {
    return typeface.width(text) * size;
  }

  /** The text, cut short with an ellipsis if it is wider than the limit. */
  public String elide(String text, double limit) {
    if (width(text) <= limit + 0.01) {
      return text;
    }
    return text.substring(0, fitting(text, limit - width("…"))).stripTrailing() + "…";
  }

  /** The text in lines no wider than the limit, broken at spaces where there are any. */
  public List<String> wrap(String text, double limit) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.split("\n", -1)) {
      String rest = paragraph;
      int end = fitting(rest, limit);
      while (end < rest.length()) {
        int space = rest.lastIndexOf(' ', end);
        int cut = space > 0 ? space : Math.max(end, rest.offsetByCodePoints(0, 1));
        lines.add(rest.substring(0, cut));
        rest = rest.substring(cut).stripLeading();
        end = fitting(rest, limit);
      }
      lines.add(rest);
    }
    return lines;
  }

  /** The length of the longest prefix that fits. */
  private int fitting(String text, double limit) {
    int end = 0;
    double used = 0;
    while (end < text.length()) {
      int codePoint = text.codePointAt(end);
      used += typeface.advance(codePoint) * size;
      if (used > limit + 0.01) {
        break;
      }
      end += Character.charCount(codePoint);
    }
    return end;
  }
}
