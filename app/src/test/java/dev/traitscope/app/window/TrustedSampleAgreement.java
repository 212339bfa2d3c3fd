package dev.traitscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.traitscope.app.workspace.Gallery;
import dev.traitscope.engine.toolchain.Toolchain;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample with a derive of its own, in the window and with the installed toolchain. */
class TrustedSampleAgreement {
  private static final String SAMPLE = "own-derive";

  @TempDir Path home;

  @Test
  void trustingItFillsItsTourAndSavingItsMacroBuildsItAgain() throws Exception {
    assumeTrue(Toolchain.find().filter(Toolchain::isModelled).isPresent());
    try (Driver app = new Driver(home, null, Toolchain::find)) {
      app.openSample(SAMPLE);
      assertThat(app.problems()).isNotEmpty();

      app.click("#trust-yes");
      app.await(() -> app.problems().isEmpty());

      Tours.take(app, Gallery.sample(SAMPLE).stops());
      app.click("#run");
      assertThat(app.output())
          .contains(Files.readString(Path.of("../sample-projects", SAMPLE, "expected.stdout")));

      Path macro = home.resolve("samples").resolve(SAMPLE).resolve("describe/src/lib.rs");
      app.act(() -> app.window().workspace().show(macro));
      app.putCaretOn("line(");
      app.type("no_");
      app.press(KeyCode.SHORTCUT, KeyCode.S);
      app.await(() -> !app.problems().isEmpty());
      assertThat(app.problems()).allMatch(problem -> problem.message().contains("no_line"));
    }
  }
}
