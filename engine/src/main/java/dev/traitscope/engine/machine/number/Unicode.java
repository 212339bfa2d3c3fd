package dev.traitscope.engine.machine.number;

import java.util.Locale;

/** Character properties, from the JDK's tables. */
public final class Unicode {
  /** Punctuation that may stand inside a word, which case mapping looks past. */
  private static final String INSIDE_WORDS = "'.:\u00b7\u0387\u05f4\u2018\u2019\u2024\u2027";

  private Unicode() {}

  public static boolean has(String property, int character) {
    int category = Character.getType(character);
    return switch (property) {
      case "alphabetic" -> Character.isAlphabetic(character);
      case "lowercase" -> Character.isLowerCase(character);
      case "uppercase" -> Character.isUpperCase(character);
      case "numeric" ->
          category == Character.DECIMAL_DIGIT_NUMBER
              || category == Character.LETTER_NUMBER
              || category == Character.OTHER_NUMBER;
      case "whitespace" ->
          Character.isSpaceChar(character)
              || (character >= '\t' && character <= '\r')
              || character == 0x85;
      case "control" -> category == Character.CONTROL;
      case "cased" ->
          Character.isLowerCase(character)
              || Character.isUpperCase(character)
              || Character.isTitleCase(character);
      case "case_ignorable" ->
          isMark(category)
              || category == Character.FORMAT
              || category == Character.MODIFIER_LETTER
              || category == Character.MODIFIER_SYMBOL
              || INSIDE_WORDS.indexOf(character) >= 0;
      case "grapheme_extend" -> isMark(category) || character == 0x200c;
      case "printable" -> character == ' ' || isVisible(character, category);
      default -> throw new IllegalArgumentException("no character property " + property);
    };
  }

  public static String toLowercase(int character) {
    return Character.toString(character).toLowerCase(Locale.ROOT);
  }

  public static String toUppercase(int character) {
    return Character.toString(character).toUpperCase(Locale.ROOT);
  }

  private static boolean isMark(int category) {
    return category == Character.NON_SPACING_MARK || category == Character.ENCLOSING_MARK;
  }

  private static boolean isVisible(int character, int category) {
    return !Character.isSpaceChar(character)
        && category != Character.CONTROL
        && category != Character.FORMAT
        && category != Character.PRIVATE_USE
        && category != Character.UNASSIGNED;
  }
}
