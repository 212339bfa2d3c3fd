package dev.traitscope.engine.syntax;

import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.syntax.grammar.RustLexer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Classifies text for an editor. It accepts anything and reports nothing. */
public final class Highlighter {
  private static final Set<String> PRIMITIVES = Set.of("bool", "char", "str", "f32", "f64");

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
    List<Piece> pieces = new ArrayList<>();
    Scanner scanner = new Scanner(text);
    if (scanner.end() > 0) {
      pieces.add(new Piece(Style.COMMENT, 0, scanner.end()));
    }
    for (int type = scanner.next(); type != RustLexer.EOF; type = scanner.next()) {
      if (type == RustLexer.SPACE) {
        continue;
      }
      Style style = styleOf(type, scanner);
      int start = scanner.start();
      boolean bang = text.startsWith("!", scanner.end()) && !text.startsWith("!=", scanner.end());
      if (bang && style == Style.IDENTIFIER) {
        scanner.next();
        style = Style.MACRO;
      }
      pieces.add(new Piece(style, start, scanner.end()));
    }
    return pieces;
  }

  private static Style styleOf(int type, Scanner scanner) {
    return switch (type) {
      case RustLexer.WORD -> styleOfWord(scanner.token());
      case RustLexer.RAW_WORD -> Style.IDENTIFIER;
      case RustLexer.LIFETIME -> Style.LIFETIME;
      case RustLexer.INTEGER, RustLexer.FLOAT -> Style.NUMBER;
      case RustLexer.STRING, RustLexer.OPEN_STRING, RustLexer.RAW_STRING_START, RustLexer.CHAR ->
          Style.STRING;
      case RustLexer.LINE_COMMENT, RustLexer.COMMENT_START ->
          scanner.isDocComment() ? Style.DOC_COMMENT : Style.COMMENT;
      case RustLexer.OPEN, RustLexer.CLOSE -> Style.DELIMITER;
      default -> Style.PUNCTUATION;
    };
  }

  private static Style styleOfWord(String word) {
    if (!word.equals("_") && Keywords.isReserved(word, Edition.E2021)) {
      return Style.KEYWORD;
    }
    boolean primitive = PRIMITIVES.contains(word) || Literals.isIntegerType(word);
    return primitive || Character.isUpperCase(word.codePointAt(0)) ? Style.TYPE : Style.IDENTIFIER;
  }
}
