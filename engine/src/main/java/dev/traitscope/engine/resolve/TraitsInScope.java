package dev.traitscope.engine.resolve;

import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.hir.TraitScope;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The traits in scope in one table, worked out when a method call first needs them. */
final class TraitsInScope implements TraitScope {
  /** The traits that one table declares or imports. */
  record Declared(List<TraitDef> traits, boolean complete) {}

  private final NameTable table;
  private final @Nullable TraitDef enclosingTrait;
  private @Nullable Declared all;

  /** Inside a trait or its impl, that trait is in scope too. */
  TraitsInScope(NameTable table, @Nullable TraitDef enclosingTrait) {
    this.table = table;
    this.enclosingTrait = enclosingTrait;
  }

  NameTable table() {
    return table;
  }

  @Override
  public List<TraitDef> traits() {
    return all().traits();
  }

  @Override
  public boolean isComplete() {
    return all().complete();
  }

  private Declared all() {
    if (all == null) {
      Set<TraitDef> traits = new LinkedHashSet<>();
      boolean complete = true;
      if (enclosingTrait != null) {
        traits.add(enclosingTrait);
      }
      for (NameTable at = table; at != null; at = at.enclosing()) {
        traits.addAll(at.traits().traits());
        complete &= at.traits().complete();
      }
      NameTable prelude = table.resolver().preludes().stdPrelude();
      if (prelude != null) {
        traits.addAll(prelude.traits().traits());
      }
      all = new Declared(List.copyOf(traits), complete);
    }
    return all;
  }

  static Declared declaredIn(NameTable table) {
    Set<TraitDef> traits = new LinkedHashSet<>();
    boolean complete = !Lookup.mayHideNames(table);
    for (NameTable reached : Lookup.globClosure(table)) {
      for (Binding item : reached.items()) {
        if (item.res() instanceof TraitDef trait && isSeenFrom(table, trait.name(), item)) {
          traits.add(trait);
        }
      }
      for (Import each : reached.namedImports()) {
        Binding source =
            each.visibility().reaches(table.module()) ? each.source(Namespace.TYPE) : null;
        complete &= source == null || !source.isUnknown() || each.trespasses();
        if (source != null
            && source.res() instanceof TraitDef trait
            && isSeenFrom(table, each.name(), source)) {
          traits.add(trait);
        }
      }
    }
    return new Declared(List.copyOf(traits), complete);
  }

  /** A trait that a glob would bring in does not count if its name is shadowed. */
  private static boolean isSeenFrom(NameTable table, String name, Binding trait) {
    if (name.equals("_")) {
      return true;
    }
    Binding seen = Lookup.find(table, name, Namespace.TYPE);
    return seen != null
        && (seen.meansTheSameAs(trait) || seen.origin() == Binding.Origin.AMBIGUOUS);
  }
}
