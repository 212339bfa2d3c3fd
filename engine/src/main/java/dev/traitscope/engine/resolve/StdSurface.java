package dev.traitscope.engine.resolve;

import dev.traitscope.engine.expand.Mark;
import dev.traitscope.engine.hir.ModuleDef;
import dev.traitscope.engine.hir.VariantDef;
import dev.traitscope.engine.index.StdParts;
import dev.traitscope.engine.syntax.ast.Ident;
import dev.traitscope.engine.syntax.ast.Path;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The model of std is one crate with helpers of its own. A program sees only what the real {@code
 * std}, {@code core} or {@code alloc} would show it.
 */
final class StdSurface {
  private StdSurface() {}

  /** Whether the program itself wrote this name, and not std or a built-in macro. */
  static boolean isProgramText(Ident name) {
    return !name.span().file().isStd() && !Mark.isBuiltin(name.span());
  }

  /**
   * Whether this, found in a module of std, is one of the model's helpers, which a program cannot
   * name.
   */
  static boolean hides(Binding found, Ident name) {
    return !found.visibility().isPublic()
        && !(found.res() instanceof VariantDef)
        && isProgramText(name);
  }

  /** Whether a path that starts with {@code root} is one into {@code core} or {@code alloc}. */
  static boolean isSmallerCrate(Ident name, Binding root, CrateResolver resolver) {
    return (name.name().equals("core") || name.name().equals("alloc"))
        && root.res().equals(resolver.crate().std().root())
        && root.origin() != Binding.Origin.IMPORT
        && !resolver.preludes().isRenamedCrate(name.name())
        && isProgramText(name);
  }

  /** Whether that crate lacks the segment at the index, which std has. */
  static boolean smallerCrateLacks(Path path, int index, Namespace namespace) {
    String crate = path.segments().getFirst().name().name();
    return StdParts.lacks(
        crate, belowCrate(path, index) + (namespace == Namespace.MACRO ? "!" : ""));
  }

  /**
   * What a module of std shows to only some code: its child {@code in_core} has what {@code core}
   * has in place of std's item, and {@code in_dependencies} what is modelled too loosely to check
   * the user's own use of it.
   */
  static @Nullable Binding variantOf(
      Binding module, NameTable.Key wanted, boolean inSmallerCrate, CrateResolver resolver) {
    if (!(module.res() instanceof ModuleDef def && def.crate().isStd())) {
      return null;
    }
    Binding ofCore = inSmallerCrate ? inChild(def, "in_core", wanted) : null;
    return ofCore != null || resolver.crate().isOwn() || wanted.namespace() != Namespace.MACRO
        ? ofCore
        : inChild(def, "in_dependencies", wanted);
  }

  private static @Nullable Binding inChild(ModuleDef module, String child, NameTable.Key wanted) {
    return CrateResolver.tableOf(module) instanceof NameTable outer
            && outer.item(new NameTable.Key(child, Namespace.TYPE)) instanceof Binding inner
            && CrateResolver.tableOf(inner.res()) instanceof NameTable table
            && Lookup.find(table, wanted.name(), wanted.namespace()) instanceof Binding found
            && found.visibility().isPublic()
        ? found
        : null;
  }

  /** The segments after the first, up to the one at the index. */
  static String belowCrate(Path path, int index) {
    return path.segments().subList(1, index + 1).stream()
        .map(segment -> segment.name().name())
        .collect(Collectors.joining("::"));
  }
}
