package dev.traitscope.engine.hir;

import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Diagnostics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the analysis of each function's body has left in its crate, so that an edit of that body can
 * take it back. A function inside another one counts as part of the outer one.
 */
public final class Footprints {
  private static final class Footprint {
    final List<Def> defs = new ArrayList<>();
    final List<Diagnostic> reports = new ArrayList<>();
    boolean entangled;
  }

  private final Diagnostics diagnostics;
  private final Map<FnDef, Footprint> byFunction = new HashMap<>();
  private final Map<Def, FnDef> holders = new HashMap<>();
  private @Nullable FnDef current;
  private boolean working;

  Footprints(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Does work on what a definition says outside its body. */
  public void onDeclaration(Def def, Runnable work) {
    inside(holders.get(def), work);
  }

  /** Does work on a definition's body. */
  public void onBody(Def def, Runnable work) {
    FnDef holder = holders.get(def);
    inside(holder == null && def instanceof FnDef function ? function : holder, work);
  }

  private void inside(@Nullable FnDef function, Runnable work) {
    int known = diagnostics.count();
    current = function;
    working = true;
    try {
      work.run();
    } finally {
      current = null;
      working = false;
      if (function != null && diagnostics.count() > known) {
        of(function).reports.addAll(diagnostics.since(known));
      }
    }
  }

  /** Whether some definition is being lowered or checked, as opposed to being asked about. */
  public boolean isWorking() {
    return working;
  }

  void noteDefinition(Def def) {
    if (current != null && isInside(def, current)) {
      holders.put(def, current);
      of(current).defs.add(def);
      if (def instanceof ImplDef || def instanceof TraitDef || def instanceof ModuleDef) {
        entangle(current);
      }
    }
  }

  private static boolean isInside(Def def, FnDef function) {
    return def.parent() instanceof Def parent && (parent == function || isInside(parent, function));
  }

  /** Notes that the body being worked on, if any, bears on the rest of the crate. */
  public void entangleCurrent() {
    if (current != null) {
      entangle(current);
    }
  }

  /** Notes that something else rests on this function's body. */
  public void entangle(FnDef function) {
    of(holders.getOrDefault(function, function)).entangled = true;
  }

  /** Whether nothing outside the function rests on its body, and all its reports lie within it. */
  public boolean isSelfContained(FnDef function) {
    Footprint footprint = of(function);
    return !footprint.entangled
        && !function.isConst()
        && !holders.containsKey(function)
        && footprint.reports.stream()
            .allMatch(report -> function.span().encloses(report.span().inUserCode()));
  }

  /** The closures, constants and items that the function's body defines. */
  public List<Def> defsOf(FnDef function) {
    return List.copyOf(of(function).defs);
  }

  public List<Diagnostic> reportsOf(FnDef function) {
    return List.copyOf(of(function).reports);
  }

  void remove(FnDef function) {
    of(function).defs.forEach(holders::remove);
    byFunction.remove(function);
  }

  private Footprint of(FnDef function) {
    return byFunction.computeIfAbsent(function, _ -> new Footprint());
  }
}
