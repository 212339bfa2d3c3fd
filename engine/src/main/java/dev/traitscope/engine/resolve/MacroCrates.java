package dev.traitscope.engine.resolve;

import dev.traitscope.engine.expand.ProceduralMacro;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.HirVisibility;
import dev.traitscope.engine.hir.ModuleDef;
import dev.traitscope.engine.project.CrateSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The compiled crates of procedural macros that one crate can name. */
final class MacroCrates {
  private final CrateResolver resolver;
  private final Map<String, ModuleDef> roots = new HashMap<>();
  private final Map<Def, List<Optional<Set<String>>>> helpers = new HashMap<>();
  private @Nullable Boolean inReach;

  MacroCrates(CrateResolver resolver) {
    this.resolver = resolver;
  }

  /** Whether any path may lead to a procedural macro, also through a dependency. */
  boolean areInReach() {
    if (inReach == null) {
      inReach =
          resolver.source().dependencies().stream().anyMatch(CrateSource.Macros.class::isInstance)
              || resolver.crate().dependencies().stream()
                  .anyMatch(crate ->
                      CrateResolver.of(crate.root()).preludes().macroCrates().areInReach());
    }
    return inReach;
  }

  /** A module that holds the crate's macros, which are all that such a crate can export. */
  ModuleDef rootOf(CrateSource.Macros crate) {
    return roots.computeIfAbsent(crate.name(), _ -> declare(crate));
  }

  private ModuleDef declare(CrateSource.Macros crate) {
    ModuleDef own = resolver.crate().root();
    ModuleDef module = new ModuleDef(Def.Header.inside(own, crate.name(), own.nameSpan()));
    NameTable table = resolver.newTable(module);
    for (ProceduralMacro macro : ProceduralMacro.allOf(crate)) {
      table.define(
          macro.name(), Namespace.MACRO, Binding.of(macro, HirVisibility.PUBLIC, own.nameSpan()));
    }
    return module;
  }

  /** Notes the attributes that a derive brings to a type; empty if they are not known. */
  void noteHelpers(Def type, Optional<Set<String>> names) {
    helpers.computeIfAbsent(type, _ -> new ArrayList<>()).add(names);
  }

  /** Whether a derive on the type brings this attribute, or may; empty if it has no such derive. */
  Optional<Boolean> mayBringHelper(Def type, String name) {
    return Optional.ofNullable(helpers.get(type))
        .map(all -> all.stream().anyMatch(names -> names.isEmpty() || names.get().contains(name)));
  }
}
