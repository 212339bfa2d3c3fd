package dev.traitscope.engine.syntax;

import dev.traitscope.engine.source.Diagnostics;
import dev.traitscope.engine.source.SourceFile;
import dev.traitscope.engine.source.Unsupported;
import java.util.List;

/** Turns a file's text into token trees. */
public final class Lexer {
  private Lexer() {}

  /** The trees of a whole file. Unbalanced delimiters are reported and repaired. */
  public static List<TokenTree> tokenTrees(SourceFile file, Diagnostics diagnostics) {
    throw new Unsupported("lexing");
  }
}
