package dev.traitscope.engine.toolchain.macros;

import dev.traitscope.engine.toolchain.macros.MacroToken.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes tokens in the protocol's flat form: a table of numbers for each sort of token, and one
 * that lists the children of every group. A child is its row times four, plus the number of its
 * table.
 */
final class FlatWriter {
  static final int GROUP = 0;
  static final int LITERAL = 1;
  static final int PUNCT = 2;
  static final int WORD = 3;
  static final long NO_SUFFIX = 0xffff_ffffL;

  private final Spans spans;
  private final List<MacroToken.Group> groups = new ArrayList<>();
  private final List<Long> literals = new ArrayList<>();
  private final List<Long> puncts = new ArrayList<>();
  private final List<Long> words = new ArrayList<>();
  private final Map<String, Integer> texts = new LinkedHashMap<>();

  /** The spans of one request, which all of its trees refer to by row. */
  static final class Spans {
    /** A row is a file, an anchor in it, a range from the anchor, and a context. */
    static final int WIDTH = 5;

    static final int PLACE = 1;
    static final int CONTEXT = 4;

    private final Map<Origin, Integer> rows = new LinkedHashMap<>();

    int rowOf(Origin origin) {
      return rows.computeIfAbsent(origin, _ -> rows.size());
    }

    List<Integer> table() {
      List<Integer> table = new ArrayList<>();
      rows.keySet()
          .forEach(origin -> Collections.addAll(table, 0, origin.place(), 0, 0, origin.context()));
      return table;
    }
  }

  private FlatWriter(Spans spans) {
    this.spans = spans;
  }

  static Map<String, Object> write(List<MacroToken> tokens, Spans spans) {
    return new FlatWriter(spans)
        .write(new MacroToken.Group(MacroToken.Delimiter.INVISIBLE, tokens, Origin.CALL_SITE));
  }

  /** Goes level by level, since a group must stand after the one that holds it. */
  private Map<String, Object> write(MacroToken.Group root) {
    List<Long> groupRows = new ArrayList<>();
    List<Integer> children = new ArrayList<>();
    groups.add(root);
    for (int at = 0; at < groups.size(); at++) {
      MacroToken.Group group = groups.get(at);
      int span = spans.rowOf(group.origin());
      int first = children.size();
      group.tokens().forEach(token -> children.add(add(token)));
      addRow(groupRows, span, span, number(group.delimiter()), first, children.size());
    }
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("subtree", groupRows);
    tree.put("literal", literals);
    tree.put("punct", puncts);
    tree.put("ident", words);
    tree.put("token_tree", children);
    tree.put("text", List.copyOf(texts.keySet()));
    return tree;
  }

  private int add(MacroToken token) {
    int span = spans.rowOf(token.origin());
    return switch (token) {
      case MacroToken.Group group -> {
        groups.add(group);
        yield (groups.size() - 1) << 2 | GROUP;
      }
      case MacroToken.Literal literal -> {
        LiteralParts parts = LiteralParts.of(literal.spelling());
        long suffix = parts.suffix().isEmpty() ? NO_SUFFIX : text(parts.suffix());
        yield addRow(literals, span, text(parts.content()), parts.kind(), suffix) << 2 | LITERAL;
      }
      case MacroToken.Punct punct ->
          addRow(puncts, span, punct.character(), punct.joint() ? 1 : 0) << 2 | PUNCT;
      case MacroToken.Word word ->
          addRow(words, span, text(word.text()), word.raw() ? 1 : 0) << 2 | WORD;
    };
  }

  private static int number(MacroToken.Delimiter delimiter) {
    return FlatReader.DELIMITERS.indexOf(delimiter);
  }

  private int text(String text) {
    return texts.computeIfAbsent(text, _ -> texts.size());
  }

  private static int addRow(List<Long> table, long... row) {
    for (long value : row) {
      table.add(value);
    }
    return table.size() / row.length - 1;
  }
}
