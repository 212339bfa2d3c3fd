package dev.traitscope.engine.syntax;

import dev.traitscope.engine.source.Unsupported;
import java.util.List;

/** Classifies text for an editor. It accepts anything and reports nothing. */
public final class Highlighter {
  private Highlighter() {}

  /** What a piece of text is. */
  public enum Style {
    KEYWORD,
    IDENTIFIER,
    /** An identifier that starts with a capital, or a primitive type's name. */
    TYPE,
    /** A macro's name with its {@code !}. */
    MACRO,
    LIFETIME,
    NUMBER,
    STRING,
    COMMENT,
    DOC_COMMENT,
    PUNCTUATION,
    DELIMITER
  }

  /** A styled range, in UTF-16 offsets. */
  public record Piece(Style style, int start, int end) {}

  /** The pieces in order. White space lies between them. */
  public static List<Piece> pieces(String text) {
    throw new Unsupported("lexing");
  }
}
