package dev.traitscope.engine.infer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traitscope.engine.compile.Compilation;
import dev.traitscope.engine.compile.EngineThread;
import dev.traitscope.engine.compile.Outcome;
import dev.traitscope.engine.hir.AnonConstDef;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.resolve.CrateResolver;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.thir.ThirBody;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A program reaches few of the model std's bodies, so this one test types them all. */
class StdBodiesTest {
  @Test
  void everyBodyIsWellTyped() {
    assertThat(EngineThread.call(StdBodiesTest::faults)).isEmpty();
  }

  static List<String> faults() {
    Crate std = Compilation.std();
    CrateResolver.force(std);
    List<Diagnostic> faults = new ArrayList<>();
    for (Def owner : std.bodyOwners()) {
      if (owner instanceof AnonConstDef) {
        continue;
      }
      int reported = std.diagnostics().blockingReports();
      switch (Outcome.of(owner.nameSpan(), () -> Infer.body(owner))) {
        case Outcome.Stopped<ThirBody> stopped -> faults.add(stopped.reason());
        case Outcome.Done<ThirBody>(ThirBody body) -> {
          if (body.tainted() && std.diagnostics().blockingReports() == reported) {
            faults.add(Diagnostic.error(null, "this depends on a fault", owner.nameSpan()));
          }
        }
      }
    }
    faults.addAll(std.diagnostics().all());
    return faults.stream().map(Diagnostic::toString).distinct().toList();
  }
}
