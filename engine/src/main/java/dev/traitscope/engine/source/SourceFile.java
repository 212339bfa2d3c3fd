package dev.traitscope.engine.source;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One file's text, with {@code \n} line ends. Offsets count UTF-16 units, as Java strings do. */
public final class SourceFile {
  private final String name;
  private final String text;
  private final Edition edition;
  private final boolean std;
  private int @Nullable [] lineStarts;

  public SourceFile(String name, String text, Edition edition, boolean std) {
    this.name = name;
    this.text = text;
    this.edition = edition;
    this.std = std;
  }

  /** The path as shown to the user. */
  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public Edition edition() {
    return edition;
  }

  /** Whether this file is part of the model std. */
  public boolean isStd() {
    return std;
  }

  public Span span(int start, int end) {
    return new Span(this, start, end, null);
  }

  /** The line of an offset, counted from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of an offset in characters, counted from 1. */
  public int column(int offset) {
    int start = lineStarts()[line(offset) - 1];
    return text.codePointCount(start, Math.min(offset, text.length())) + 1;
  }

  /** The text of a line, without its end. */
  public String lineText(int line) {
    int[] starts = lineStarts();
    return text.substring(
        starts[line - 1], line < starts.length ? starts[line] - 1 : text.length());
  }

  private int[] lineStarts() {
    if (lineStarts == null) {
      lineStarts =
          IntStream.rangeClosed(0, text.length())
              .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
              .toArray();
    }
    return lineStarts;
  }

  @Override
  public String toString() {
    return name;
  }
}
