package dev.traitscope.engine.resolve;

import dev.traitscope.engine.expand.BuiltinMacro;
import dev.traitscope.engine.expand.Derive;
import dev.traitscope.engine.hir.AdtDef;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.Res;
import dev.traitscope.engine.source.Doubt;
import dev.traitscope.engine.syntax.ast.Attribute;
import dev.traitscope.engine.syntax.ast.Path;
import org.jspecify.annotations.Nullable;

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
      UnexpandedMacros unexpanded = new UnexpandedMacros(place);
      switch (meaning(attribute.path(), "attribute macro", place)) {
        case Res.Unknown unknown ->
            unexpanded.attribute(attribute.path(), target, unknown.doubt().asObstacle());
        case Res.Error _ -> unexpanded.replace(target, faulty(attribute.path(), place));
        case null, default -> {}
      }
    }
  }

  /** A derive may bring attributes of its own, and an attribute macro may take others away. */
  private static boolean isPossibleHelper(Attribute attribute, Def target) {
    if (attribute.path().isIdent() && target.doubt() != null) {
      return true;
    }
    return attribute.path().isIdent()
        && target.attributes().arguments("derive").stream()
            .anyMatch(name ->
                Derive.named(name) == null || (name.equals("Default") && attribute.is("default")));
  }

  static void unknownDerive(Path path, AdtDef type, Place place) {
    UnexpandedMacros unexpanded = new UnexpandedMacros(place);
    switch (meaning(path, "derive macro", place)) {
      case Res.Unknown unknown -> unexpanded.derive(path, type, unknown.doubt().asObstacle());
      case Res.Error _ -> unexpanded.addBeside(type, faulty(path, place));
      case null, default -> {}
    }
  }

  /** Unknown, or an error if its import is wrong. Null after reporting that it is no such macro. */
  private static @Nullable Res meaning(Path path, String noun, Place place) {
    return switch (new MacroCalls(place).find(path)) {
      case Outcome.Missing missing -> {
        Res excuse = MissingNames.excuse(path, missing, place.table(), Namespace.MACRO);
        if (excuse == null) {
          MissingNames.report(
              path, missing, place, path.isIdent() ? null : "E0433", noun, Namespace.MACRO);
        }
        yield excuse;
      }
      case Outcome.Found found -> {
        if (found.binding().isUnknown()) {
          yield found.binding().res();
        }
        place.resolver().diagnostics().error(null, "`" + path + "` names no " + noun, path.span());
        yield null;
      }
    };
  }

  private static Doubt faulty(Path path, Place place) {
    return place.resolver().unknowns().own(Doubt.faulty(path.span()));
  }
}
