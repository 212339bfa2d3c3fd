package dev.traitscope.engine.view.step;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.types.Ty;

/** Small pieces of English that the sentences share. */
final class Wording {
  private static final int MAX_CODE = 40;

  private Wording() {}

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The source of a span on one line, cut short if it is long. */
  static String code(Span span) {
    String text =
        span.inUserCode().text().strip().replaceAll("\\s*\\n\\s*\\.", ".").replaceAll("\\s+", " ");
    return text.length() <= MAX_CODE ? text : text.substring(0, MAX_CODE - 1).stripTrailing() + "…";
  }

  /** Such as "a Box" or "an Rc". */
  static String a(Ty ty) {
    String name = ty.show();
    return (name.matches("([AEIOaeio]|Rc|f32|f64).*") ? "an " : "a ") + name;
  }

  static String where(Def def) {
    return def.crate().isStd() ? "in std" : "on line " + def.nameSpan().inUserCode().line();
  }
}
