package dev.traitscope.engine.compile;
import dev.traitscope.engine.machine.ConstEvaluation;
import dev.traitscope.engine.types.Args;
import java.util.ArrayList;
import java.util.Collection;
import dev.traitscope.engine.hir.ConstDef;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.infer.Infer;
import dev.traitscope.engine.mono.Instance;
import java.util.List;
import dev.traitscope.engine.source.Query;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.thir.ThirExpr;
import dev.traitscope.engine.thir.ThirWalk;

/** Evaluates the constants in bodies: {@code const} blocks, and those that depend on a parameter. */
final class ConstantUses {
  private static final Query<Def, List<ThirExpr>> USES = Query.ofBodies(ConstantUses::usesIn);

  private ConstantUses() {}

  /** For a function with no generic parameter. */
  static void checkBlocks(Def function) {
    for (ThirExpr use : USES.get(function)) {
      ConstEvaluation.checkUse(function.crate(), function, use, Args.EMPTY);
    }
  }

  /** Whether a constant of this definition may fail for some arguments only. */
  static boolean failsByInstance(Def def) {
    if (!def.hasBody() || !Signatures.genericsOf(def).needsInstances() || Infer.body(def).tainted()) {
      return false;
    }
    return def instanceof ConstDef
        ? mayFail(Infer.body(def).value())
        : USES.get(def).stream().anyMatch(ConstantUses::mayFail);
  }

  static void checkInstances(Crate crate, Collection<Instance> instances) {
    for (Instance instance : instances) {
      if (instance instanceof Instance.Item(FnDef function, Args args) && !args.isEmpty()
          && function.crate().equals(crate) && function.hasBody()) {
        USES.get(function).forEach(use -> ConstEvaluation.checkUse(crate, function, use, args));
      }
    }
  }

  private static List<ThirExpr> usesIn(Def def) {
    List<ThirExpr> uses = new ArrayList<>();
    if (!Infer.body(def).tainted()) {
      Infer.forEachExpression(def, expr -> {
        if (expr.kind() instanceof ThirExpr.ConstBlock
            || (expr.kind() instanceof ThirExpr.NamedConst named && !named.args().isEmpty() && !named.def().crate().isStd())) {
          uses.add(expr);
        }
      });
    }
    return uses;
  }

  private static boolean mayFail(ThirExpr expr) {
    return expr.kind() instanceof ThirExpr.Call || expr.kind() instanceof ThirExpr.Binary || expr.kind() instanceof ThirExpr.Index
        || ThirWalk.children(expr).stream().anyMatch(ConstantUses::mayFail);
  }
}
