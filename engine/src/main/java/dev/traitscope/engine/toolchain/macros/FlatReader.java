package dev.traitscope.engine.toolchain.macros;

import dev.traitscope.engine.toolchain.Json;
import dev.traitscope.engine.toolchain.macros.FlatWriter.Spans;
import dev.traitscope.engine.toolchain.macros.MacroToken.Delimiter;
import dev.traitscope.engine.toolchain.macros.MacroToken.Origin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads tokens from the form that {@link FlatWriter} writes. */
final class FlatReader {
  /** By their numbers in the protocol. */
  static final List<Delimiter> DELIMITERS =
      List.of(Delimiter.INVISIBLE, Delimiter.PAREN, Delimiter.BRACE, Delimiter.BRACKET);

  private static final int MAX_DEPTH = 500;

  private final int[] spans;
  private final int[] groups;
  private final int[] literals;
  private final int[] puncts;
  private final int[] words;
  private final int[] children;
  private final List<String> texts;

  private FlatReader(Json tree, Json spanTable) throws IOException {
    spans = spanTable.numbers();
    groups = tree.get("subtree").numbers();
    literals = tree.get("literal").numbers();
    puncts = tree.get("punct").numbers();
    words = tree.get("ident").numbers();
    children = tree.get("token_tree").numbers();
    texts = tree.get("text").texts();
  }

  static List<MacroToken> read(Json tree, Json spanTable) throws IOException {
    try {
      MacroToken.Group root = new FlatReader(tree, spanTable).group(0, 0);
      // Output that is one group comes as the root itself.
      return root.delimiter() == Delimiter.INVISIBLE ? root.tokens() : List.of(root);
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("the macro server's answer refers to tokens that it lacks", e);
    }
  }

  private MacroToken.Group group(int row, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new IOException("its output has more than " + MAX_DEPTH + " nested brackets");
    }
    int at = row * 5;
    List<MacroToken> tokens = new ArrayList<>();
    for (int child = groups[at + 3]; child < groups[at + 4]; child++) {
      tokens.add(token(children[child] & 3, children[child] >>> 2, depth));
    }
    return new MacroToken.Group(DELIMITERS.get(groups[at + 2]), tokens, origin(groups[at]));
  }

  private MacroToken token(int table, int row, int depth) throws IOException {
    return switch (table) {
      case FlatWriter.GROUP -> group(row, depth + 1);
      case FlatWriter.LITERAL -> literal(row * 4);
      case FlatWriter.PUNCT ->
          new MacroToken.Punct(
              (char) puncts[row * 3 + 1], puncts[row * 3 + 2] != 0, origin(puncts[row * 3]));
      default ->
          new MacroToken.Word(
              texts.get(words[row * 3 + 1]), words[row * 3 + 2] != 0, origin(words[row * 3]));
    };
  }

  private MacroToken literal(int at) {
    String suffix =
        literals[at + 3] == (int) FlatWriter.NO_SUFFIX ? "" : texts.get(literals[at + 3]);
    LiteralParts parts = new LiteralParts(literals[at + 2], texts.get(literals[at + 1]), suffix);
    return new MacroToken.Literal(parts.spelling(), origin(literals[at]));
  }

  private Origin origin(int row) {
    int at = row * Spans.WIDTH;
    return new Origin(spans[at + Spans.PLACE], spans[at + Spans.CONTEXT]);
  }
}
