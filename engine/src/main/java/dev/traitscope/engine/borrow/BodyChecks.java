package dev.traitscope.engine.borrow;

import dev.traitscope.engine.borrow.patterns.PatternCheck;
import dev.traitscope.engine.borrow.regions.Regions;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.infer.Infer;
import dev.traitscope.engine.mir.flow.Access;
import dev.traitscope.engine.mir.flow.InitState;
import dev.traitscope.engine.mir.flow.Points;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Diagnostics;
import dev.traitscope.engine.thir.ThirBody;
import dev.traitscope.engine.thir.ThirExpr;
import dev.traitscope.engine.thir.ThirWalk;
import java.util.ArrayList;
import java.util.List;

/** The entry to every check that follows type inference. */
public final class BodyChecks {
  private BodyChecks() {}

  /**
   * Checks the untainted body of a function, constant or static, with the closures inside it, and
   * reports to its crate's diagnostics.
   */
  public static void check(Def def) {
    Diagnostics diagnostics = def.crate().diagnostics();
    int reports = diagnostics.blockingReports();
    List<ThirBody> bodies = withClosures(def);
    bodies.forEach(PatternCheck::check);
    UnsafetyCheck.check(bodies.getFirst());
    if (reports == diagnostics.blockingReports()) {
      bodies.forEach(ConstCheck::check);
      ownership(Regions.infer(def)).forEach(diagnostics::report);
    }
  }

  private static List<ThirBody> withClosures(Def def) {
    ThirBody body = Infer.body(def);
    List<ThirBody> bodies = new ArrayList<>(List.of(body));
    ThirWalk.expressions(
        body.value(),
        expr -> {
          if (expr.kind() instanceof ThirExpr.Closure closure) {
            bodies.addAll(withClosures(closure.def()));
          }
        });
    return bodies;
  }

  private static List<Diagnostic> ownership(Regions regions) {
    List<Diagnostic> errors = new ArrayList<>(regions.errors());
    Points points = regions.points();
    MoveCheck moves = new MoveCheck(regions, errors);
    MutabilityCheck mutability = new MutabilityCheck(regions, errors);
    for (int block = 0; block < points.body().blocks().size(); block++) {
      if (points.body().block(block).cleanup()) {
        continue;
      }
      InitState state = regions.initialisation().onEntry(block);
      for (int point = points.start(block); point <= points.end(block); point++) {
        for (Access access : points.accesses(point)) {
          moves.check(access, point, state);
          mutability.check(access, point, state);
          regions.initialisation().apply(access, state);
        }
      }
    }
    errors.addAll(LoanErrors.of(regions));
    regions.closures().forEach(closure -> errors.addAll(ownership(closure)));
    return errors;
  }
}
