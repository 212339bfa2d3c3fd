package dev.traitscope.engine.view.traits;

import dev.traitscope.engine.source.SourceFile;
import dev.traitscope.engine.source.Span;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A change that might remove an error. Of those with one title, the first that does is offered. */
record Proposal(String title, String preview, List<Edit> edits) {

  /** New text for a range of a file. */
  record Edit(Span span, String text) {
    static Edit insert(SourceFile file, int offset, String text) {
      return new Edit(file.span(offset, offset), text);
    }

    static Edit before(Span span, String text) {
      return insert(span.file(), span.start(), text);
    }

    static Edit after(Span span, String text) {
      return insert(span.file(), span.end(), text);
    }
  }

  /** A change within a line, previewed as that line will read. */
  static Proposal inLine(String title, Edit... edits) {
    Span first = edits[0].span();
    String text = first.file().text();
    int start = text.lastIndexOf('\n', first.start() - 1) + 1;
    String changed =
        apply(
            text,
            Stream.of(edits)
                .filter(edit -> edit.span().file() == first.file() && edit.span().start() >= start)
                .toList());
    return new Proposal(
        title, changed.substring(start).lines().findFirst().orElse("").strip(), List.of(edits));
  }

  static String apply(String text, List<Edit> edits) {
    StringBuilder changed = new StringBuilder(text);
    edits.stream()
        .sorted(Comparator.comparingInt(edit -> -edit.span().start()))
        .forEach(edit -> changed.replace(edit.span().start(), edit.span().end(), edit.text()));
    return changed.toString();
  }
}
