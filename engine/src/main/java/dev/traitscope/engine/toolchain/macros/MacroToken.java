package dev.traitscope.engine.toolchain.macros;

import java.util.List;

/**
 * A token tree as a procedural macro sees it. It holds no position in a file, so equal input gives
 * equal output wherever the text has moved.
 */
public sealed interface MacroToken {
  Origin origin();

  /**
   * A span, as two numbers that the client hands out. A macro can only copy them, or pair one
   * span's place with another's context.
   *
   * @param place where errors about the token are shown
   * @param context which variables the token can name
   */
  record Origin(int place, int context) {
    public static final Origin CALL_SITE = new Origin(0, 0);

    /** Here a macro's variables and labels are its own. */
    public static final Origin MIXED_SITE = new Origin(0, 1);
  }

  /** An identifier or keyword. A lifetime is a joint {@code '} and a word. */
  record Word(String text, boolean raw, Origin origin) implements MacroToken {}

  /** One character. A joint one may form an operator with the next. */
  record Punct(char character, boolean joint, Origin origin) implements MacroToken {}

  /** A number or quoted text, as it would be written. A macro may also make negative numbers. */
  record Literal(String spelling, Origin origin) implements MacroToken {}

  /** Tokens between delimiters. */
  record Group(Delimiter delimiter, List<MacroToken> tokens, Origin origin) implements MacroToken {}

  /** An invisible pair holds what a `macro_rules!` matched as one fragment. */
  enum Delimiter {
    INVISIBLE,
    PAREN,
    BRACE,
    BRACKET
  }

  /** How many tokens there are, with those inside groups. */
  static int count(List<MacroToken> tokens) {
    int count = tokens.size();
    for (MacroToken token : tokens) {
      count += token instanceof Group group ? count(group.tokens()) : 0;
    }
    return count;
  }
}
