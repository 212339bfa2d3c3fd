package dev.traitscope.engine.resolve;

import dev.traitscope.engine.expand.BuiltinMacro;
import dev.traitscope.engine.expand.Derive;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.syntax.ast.Attribute;
import dev.traitscope.engine.syntax.ast.Path;

/** Attributes and derives that are not the compiler's own. Only {@code enum_dispatch} is known. */
final class AttributeMacros {
  private AttributeMacros() {}

  static void apply(Attribute attribute, Def target, Place place) {
    Outcome named = new MacroCalls(place).find(attribute.path());
    if (named instanceof Outcome.Found found
        && found.binding().macro() == BuiltinMacro.ENUM_DISPATCH) {
      place.resolver().enumDispatch().add(target, attribute);
      return;
    }
    if (isPossibleHelper(attribute, target)) {
      return;
    }
    if (attribute.is("default")) {
      place
          .resolver()
          .diagnostics()
          .error(null, "`#[default]` needs `#[derive(Default)]` on its enum", attribute.span());
    } else if (AttributeChecks.isUnstable(attribute)
        && !(named instanceof Outcome.Found found && found.binding().isUnknown())) {
      place
          .resolver()
          .diagnostics()
          .error("E0658", "`#[" + attribute.path() + "]` is unstable", attribute.span());
    } else {
      reportUnknown(attribute.path(), "attribute macro", place);
    }
  }

  /** A derive may bring attributes of its own. */
  private static boolean isPossibleHelper(Attribute attribute, Def target) {
    return attribute.path().isIdent()
        && target.attributes().arguments("derive").stream()
            .anyMatch(name ->
                Derive.named(name) == null || (name.equals("Default") && attribute.is("default")));
  }

  static void reportUnknown(Path path, String noun, Place place) {
    CrateResolver resolver = place.resolver();
    switch (new MacroCalls(place).find(path)) {
      case Outcome.Missing missing -> {
        if (MissingNames.report(
            path, missing, place, path.isIdent() ? null : "E0433", noun, Namespace.MACRO)) {
          // A macro that does not exist adds nothing.
          return;
        }
      }
      case Outcome.Found found -> {
        if (!found.binding().isUnknown()) {
          resolver.diagnostics().error(null, "`" + path + "` names no " + noun, path.span());
        }
      }
    }
    resolver.crate().markIncomplete();
    if (!resolver.source().dependencies().isEmpty()) {
      // A procedural macro can add items of any name beside the one that it stands on.
      place.table().markIncomplete();
    }
  }
}
