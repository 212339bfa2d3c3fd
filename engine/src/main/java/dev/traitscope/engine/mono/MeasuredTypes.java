package dev.traitscope.engine.mono;

import dev.traitscope.engine.hir.AdtDef;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.infer.Infer;
import dev.traitscope.engine.layout.Layouts;
import dev.traitscope.engine.layout.StdLayouts;
import dev.traitscope.engine.source.Unsupported;
import dev.traitscope.engine.thir.ThirExpr;
import dev.traitscope.engine.types.Ty;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps a run from printing a size that is only that of our model of std. */
public final class MeasuredTypes {
  private static final Set<String> MEASURES =
      Set.of("size_of", "size_of_val", "align_of", "align_of_val");

  private MeasuredTypes() {}

  /** Throws {@link Unsupported} if the user's code measures a type whose real layout we lack. */
  public static void requireExact(Crate crate) {
    boolean measuresAny =
        crate.defs(FnDef.class).stream()
            .anyMatch(function -> function.hasBody() && !measures(function).isEmpty());
    if (!measuresAny) {
      return;
    }
    Layouts layouts = Layouts.of(crate);
    for (Instance instance :
        Reachable.ifKnown(crate).map(Reachable::instances).orElse(Map.of()).keySet()) {
      if (instance instanceof Instance.Item item
          && item.def() instanceof FnDef function
          && !function.crate().isStd()) {
        for (ThirExpr measure : measures(function)) {
          Ty measured = layouts.concrete(((Ty.FnItem) measure.ty()).args().type(0), item.args());
          Optional<AdtDef> inexact = StdLayouts.firstInexact(layouts, measured);
          if (inexact.isPresent()) {
            throw new Unsupported(
                "the real size of std's `" + inexact.get().name() + "` is not modelled",
                measure.span());
          }
        }
      }
    }
  }

  private static List<ThirExpr> measures(FnDef function) {
    List<ThirExpr> found = new ArrayList<>();
    Infer.forEachExpression(
        function,
        expr -> {
          if (expr.kind() instanceof ThirExpr.FnItem
              && expr.ty() instanceof Ty.FnItem item
              && item.def().crate().isStd()
              && MEASURES.contains(item.def().name())) {
            found.add(expr);
          }
        });
    return found;
  }
}
