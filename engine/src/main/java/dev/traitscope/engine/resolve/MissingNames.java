package dev.traitscope.engine.resolve;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.index.StdIndex;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.syntax.Token;
import dev.traitscope.engine.syntax.ast.Ident;
import dev.traitscope.engine.syntax.ast.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells a name that does not exist from one that we merely cannot see. */
final class MissingNames {
  private static final Set<String> UNSTABLE_PRIMITIVES = Set.of("f16", "f128");

  /** What these hold depends on the platform, and is not in the index. */
  private static final Set<String> UNINDEXED_MODULES = Set.of("std::arch", "std::os");

  private MissingNames() {}

  /**
   * Reports the missing segment, as {@code code} if the program is at fault. Gives whether it is.
   */
  static boolean report(
      Path path,
      Outcome.Missing missing,
      Place place,
      @Nullable String code,
      String noun,
      Namespace namespace) {
    NameTable table = place.table();
    if (isExcused(path, missing, table, namespace == Namespace.MACRO)) {
      table.resolver().noteUnknown();
      return false;
    }
    Ident name = path.segments().get(missing.index()).name();
    boolean inScope = missing.container() == null && namespace != Namespace.MACRO;
    String hint =
        inScope ? Suggestions.forName(name, namespace, place.scope(), place.resolver()) : "";
    table.resolver().diagnostics().error(code, describe(path, missing, noun) + hint, name.span());
    return true;
  }

  static String describe(Path path, Outcome.Missing missing, String noun) {
    Ident name = path.segments().get(missing.index()).name();
    Binding container = missing.container();
    if (name.name().equals("super")) {
      return "`super` leads out of the crate here";
    }
    if (missing.onlyInStd()) {
      return "`"
          + StdSurface.belowCrate(path, missing.index())
          + "` is in `std`, but not in `"
          + path.segments().getFirst().name()
          + "`";
    }
    String where =
        container != null && container.res() instanceof Def def
            ? def.kindName() + " `" + def.name() + "`"
            : "this scope";
    return "cannot find " + noun + " `" + name + "` in " + where;
  }

  /** Whether the name may well exist. If the real std has it, that is reported as unsupported. */
  static boolean isExcused(Path path, Outcome.Missing missing, NameTable table, boolean isMacro) {
    Ident name = path.segments().get(missing.index()).name();
    Binding container = missing.container();
    NameTable searched = container == null ? null : CrateResolver.tableOf(container.res());
    List<NameTable> tables = new ArrayList<>();
    for (NameTable at = searched != null ? searched : table; at != null; at = at.enclosing()) {
      tables.add(at);
    }
    CrateResolver resolver = table.resolver();
    if (searched == null && name.span().edition() == Edition.E2015) {
      tables.add(resolver.rootTable());
    }
    String inStd = resolver.crate().isStd() ? null : realStdPath(path, missing, tables, isMacro);
    if (inStd != null) {
      resolver
          .diagnostics()
          .report(
              StdIndex.isUnstable(inStd.replaceFirst("^std::", ""))
                  ? Diagnostic.error("E0658", "`" + inStd + "` is unstable", name.span())
                  : Diagnostic.unsupported("`" + inStd + "` is not modelled", name.span()));
      resolver.crate().markIncomplete();
      return true;
    }
    return tables.stream().anyMatch(Lookup::mayHideNames)
        || (isMacro && searched == null && resolver.preludes().hasUnknownMacros());
  }

  private static @Nullable String realStdPath(
      Path path, Outcome.Missing missing, List<NameTable> tables, boolean isMacro) {
    Ident name = path.segments().get(missing.index()).name();
    if (!StdSurface.isProgramText(name) || UNSTABLE_PRIMITIVES.contains(name.name())) {
      return path.toString().replace(Token.DOLLAR_CRATE, "std");
    }
    if (missing.onlyInStd()) {
      return null;
    }
    if (missing.container() != null
        && UNINDEXED_MODULES.contains(tables.getFirst().owner().path())) {
      return tables.getFirst().owner().path() + "::" + name;
    }
    List<String> candidates = new ArrayList<>();
    for (NameTable table : tables) {
      for (NameTable reached : Lookup.globClosure(table)) {
        if (reached.owner().crate().isStd()) {
          candidates.add((reached.owner().path() + "::" + name).substring("std::".length()));
        }
      }
    }
    if (missing.container() == null) {
      candidates.add(
          isMacro ? name.name() : "prelude::rust_" + name.span().edition().year() + "::" + name);
    } else if (tables.getFirst().owner().crate().isStd()) {
      // The model may define a module elsewhere than where the real std shows it.
      candidates.add(StdSurface.belowCrate(path, missing.index()));
    }
    return candidates.stream()
        .filter(StdIndex::hasPath)
        .findFirst()
        .map(found -> "std::" + found)
        .orElse(null);
  }

  /** Whether a trait or enum may well have this member, which it seems to lack. */
  static boolean isExcusedMember(Def owner, Ident member, CrateResolver resolver) {
    if (owner.crate().isStd()
        && !resolver.crate().isStd()
        && StdIndex.hasMember(owner.name(), member.name())) {
      resolver
          .diagnostics()
          .unsupported("`" + owner.name() + "::" + member + "` is not modelled", member.span());
      return true;
    }
    return CrateResolver.of(owner).sources().hasUnknownMembers(owner);
  }
}
