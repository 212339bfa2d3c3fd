package dev.traitscope.engine.project.trusted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traitscope.engine.project.trusted.UnitGraph.Side;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CargoOutputTest {
  @Test
  void aScriptThatRunsForBothSidesHasTwoResults() throws IOException {
    String messages =
        """
        {"reason":"build-script-executed","package_id":"p","cfgs":["host"],"env":[],"out_dir":"/t/debug/out"}
        printed by a macro
        {"reason":"build-script-executed","package_id":"p","cfgs":["a","b = \\"c=d\\""],"env":[["K","v"]],"out_dir":"/t/x/out"}
        {"reason":"compiler-artifact","package_id":"m","target":{"kind":["proc-macro"]},"filenames":["/t/m.rmeta","/t/m.so"]}
        """;

    Products products = Products.parse(messages, Path.of("/t/x"));

    assertThat(products.scripts())
        .containsOnly(
            Map.entry(
                new Side("p", true),
                new Products.Script(Set.of("host"), Map.of("OUT_DIR", "/t/debug/out"))),
            Map.entry(
                new Side("p", false),
                new Products.Script(
                    Set.of("a", "b=c=d"), Map.of("OUT_DIR", "/t/x/out", "K", "v"))));
    assertThat(products.macros()).containsExactly(Map.entry("m", Path.of("/t/m.so")));
    assertThat(Products.countFinished(messages)).isEqualTo(3);
  }

  @Test
  void anErrorIsOneLineWithItsDeepestCause() {
    CargoLog log =
        new CargoLog(
            """
               Compiling one v1.0.0 (/here)
            error: no plan

            Caused by:
              no source

            Caused by:
              no network, since --offline was given
            """);

    assertThat(log.firstError()).isEqualTo("no plan: no network, since --offline was given");
    assertThat(log.blamesOfflineMode()).isTrue();
    assertThat(log.lastActivity()).contains("Compiling one v1.0.0");
    assertThat(log.scriptComplaint("one")).isEmpty();
  }
}
