package dev.traitscope.engine.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traitscope.engine.compile.Compilation;
import dev.traitscope.engine.compile.EngineThread;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.resolve.CrateResolver;
import dev.traitscope.engine.source.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The model std is held to the same rules as the user's items, coherence among them. */
class StdItemsTest {
  @Test
  void everyItemIsWellFormed() {
    assertThat(EngineThread.call(StdItemsTest::faults)).isEmpty();
  }

  private static List<String> faults() {
    Crate std = Compilation.std();
    CrateResolver.force(std);
    std.defs().forEach(ItemChecks::check);
    return std.diagnostics().all().stream().map(Diagnostic::toString).toList();
  }
}
