package dev.traitscope.app.cli;

import dev.traitscope.engine.view.Explorer;
import dev.traitscope.engine.view.Location;
import dev.traitscope.engine.view.Problem;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes problems as JSON, and as snippets of source with the place underlined. */
final class Problems {
  private static final int MAX_LINE = 160;

  private Problems() {}

  static JsonObject json(Problem problem) {
    Location place = problem.location();
    return json(
        level(problem),
        problem.code(),
        problem.message(),
        place.file(),
        place.line(),
        place.column());
  }

  static JsonObject unreadable(String path, String reason) {
    return json("error", null, reason, path, 1, 1);
  }

  private static JsonObject json(
      String level, @Nullable String code, String message, String file, int line, int column) {
    return new JsonObject()
        .with("level", level)
        .with("code", code)
        .with("message", message)
        .with("file", file)
        .with("line", line)
        .with("column", column);
  }

  static String snippet(Problem problem, Explorer explorer) {
    Location place = problem.location();
    StringBuilder text = new StringBuilder(level(problem));
    text.append(problem.code() == null ? "" : "[" + problem.code() + "]");
    text.append(": ").append(problem.message()).append('\n');
    text.append("    --> %s:%d:%d\n".formatted(place.file(), place.line(), place.column()));
    explorer.textOf(place).ifPresent(source -> text.append(underline(source, place, '^', "")));
    for (Problem.Label label : problem.labels()) {
      if (!label.location().inStd()) {
        explorer
            .textOf(label.location())
            .ifPresent(source ->
                text.append(underline(source, label.location(), '-', " " + label.message())));
      }
    }
    return text.toString();
  }

  private static String underline(String source, Location place, char mark, String note) {
    int start = Math.min(place.start(), source.length());
    int lineStart = Math.max(source.lastIndexOf('\n', start - 1) + 1, start - MAX_LINE / 2);
    int newline = source.indexOf('\n', start);
    int lineEnd = Math.min(newline < 0 ? source.length() : newline, lineStart + MAX_LINE);
    String indent = source.substring(lineStart, start).replaceAll("[^\t]", " ");
    int width = Math.max(1, source.codePointCount(start, Math.clamp(place.end(), start, lineEnd)));
    return "%4d | %s\n     | %s%s%s\n"
        .formatted(
            place.line(),
            source.substring(lineStart, lineEnd),
            indent,
            String.valueOf(mark).repeat(width),
            note);
  }

  private static String level(Problem problem) {
    Problem.Level level = problem.level();
    return level == Problem.Level.INTERNAL ? "error" : level.name().toLowerCase(Locale.ROOT);
  }
}
