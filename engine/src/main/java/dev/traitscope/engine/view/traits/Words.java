package dev.traitscope.engine.view.traits;

import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.view.Location;
import java.util.Locale;

/** Small pieces of wording. */
final class Words {
  private Words() {}

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A diagnostic's clause as a sentence. A name at its start keeps its case. */
  static String sentence(String clause) {
    String start =
        clause.isEmpty()
            ? ""
            : clause.substring(0, 1).toUpperCase(Locale.ROOT) + clause.substring(1);
    return plain(start) + (clause.endsWith(".") ? "" : ".");
  }

  static String plain(String message) {
    return message.replace("`", "");
  }

  static String oneLine(String code) {
    return code.replaceAll("//.*", "")
        .replaceAll("\\s+", " ")
        .replace("( ", "(")
        .replace(", )", ")")
        .replaceFirst(",\\s*$", "")
        .strip();
  }

  static String lineOf(Span span) {
    Location place = Location.of(span);
    return place.inStd() ? "std" : "line " + place.line();
  }
}
