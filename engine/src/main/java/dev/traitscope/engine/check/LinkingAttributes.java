package dev.traitscope.engine.check;

import dev.traitscope.engine.hir.Attributes;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.Def;
import java.util.List;

/** The attributes that change how a program starts and ends, which the machine does not follow. */
public final class LinkingAttributes {
  /** What is in these sections runs before or after {@code main}. */
  private static final List<String> RUN_BY_LOADER =
      List.of(".init", ".fini", ".preinit_array", ".ctors", ".dtors");

  private LinkingAttributes() {}

  public static void check(Def def) {
    Crate crate = def.crate();
    Attributes attributes = def.attributes();
    if (def.equals(crate.root()) && attributes.has("no_main")) {
      crate
          .diagnostics()
          .unsupported(
              "`#![no_main]` is not modelled: a program starts at `fn main`", def.nameSpan());
    } else if (attributes.has("panic_handler") && !crate.root().attributes().has("no_std")) {
      Errors.report(
          def, "E0152", "std has the program's one `#[panic_handler]` already", def.nameSpan());
    } else if (attributes.find("link_section") instanceof Attributes.Entry entry
        && entry.value() instanceof String section
        && RUN_BY_LOADER.stream().anyMatch(section::startsWith)) {
      crate
          .diagnostics()
          .unsupported(
              "code that the loader runs from the section `" + section + "` is not modelled",
              def.nameSpan());
    }
  }
}
