package dev.traitscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traitscope.app.StartedProcesses;
import dev.traitscope.app.workspace.Gallery;
import dev.traitscope.app.workspace.Home;
import dev.traitscope.engine.toolchain.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The trust bar, with a shell script in Cargo's place. */
@DisabledOnOs(OS.WINDOWS)
class TrustTest {
  @TempDir Path folder;
  private Path home;
  private Path project;

  @BeforeEach
  void copySample() throws IOException {
    home = folder.resolve("home");
    project = new Gallery(new Home(folder.resolve("elsewhere"))).copyOf("own-derive");
    Files.writeString(project.resolve("build.rs"), "fn main() {}");
  }

  @Test
  void noProcessStartsUntilTheUserTrusts() throws Throwable {
    try (Driver app = new Driver(home, null, cargo("echo 'error: out of order' >&2; exit 1"))) {
      List<String> untrusted =
          StartedProcesses.during(
              folder,
              () -> {
                app.act(() -> app.window().workspace().open(project));
                List.of("layout", "mono", "step", "traits").forEach(app::showPanel);
                app.putCaretOn("let tile");
                app.type("let _ = 1;\n");
                app.press(KeyCode.SHORTCUT, KeyCode.S);
                app.click("#run");
              });
      assertThat(untrusted).isEmpty();
      assertThat(app.trustBar())
          .contains(
              "own-derive?", "the procedural macros of describe", "the build script of own-derive");

      List<String> trusted =
          StartedProcesses.during(
              folder,
              () -> {
                app.click("#trust-yes");
                app.awaitTrustBar("Cargo stopped: out of order.");
              });
      assertThat(trusted)
          .isNotEmpty()
          .allMatch(line -> line.contains("cargo check") && line.contains("--offline"));
    }
  }

  @Test
  void theOfferIsMadeOnceAndTrustCanBeTakenBack() throws Exception {
    try (Driver app = new Driver(home, project)) {
      assertThat(app.get(() -> app.window().editor().getHeight())).isGreaterThan(400);
      app.click("#trust-no");
      assertThat(app.trustBar()).isEmpty();
    }
    try (Driver app = new Driver(home, project)) {
      assertThat(app.trustBar()).isEmpty();
      app.click("_File");
      app.click("Trust This Project…");
      app.click("#trust-yes");
      app.awaitTrustBar("No Rust toolchain was found.");
      assertThat(app.pictureLines()).contains("Tile");
    }
    try (Driver app = new Driver(home, project)) {
      app.awaitTrustBar("No Rust toolchain was found.");
      app.click("_File");
      app.click("Stop Trusting This Project");
      assertThat(app.trustBar()).isEmpty();
    }
    try (Driver app = new Driver(home, project)) {
      assertThat(app.trustBar()).isEmpty();
    }
  }

  @Test
  void cargoDownloadsOnlyWhenAskedAndCanBeCancelled() throws Exception {
    String script =
        """
        case "$*" in *--offline*) echo 'error: no such package in offline mode' >&2; exit 1;; esac
        echo ' Downloading crates' >&2; sleep 600
        """;
    try (Driver app = new Driver(home, project, cargo(script))) {
      app.click("#trust-yes");
      app.awaitTrustBar("Cargo needs to download dependencies");
      app.click("#trust-fetch");
      app.awaitTrustBar("Downloading crates");
      app.click("#trust-cancel");
      app.awaitTrustBar("The build was cancelled");
      app.click("#trust-again");
      app.awaitTrustBar("Cargo needs to download dependencies");
    }
  }

  @Test
  void aProjectWithNothingToRunIsNotAsked() throws Exception {
    try (Driver app = new Driver(home, null)) {
      assertThat(app.pictureLines()).isNotEmpty();
      assertThat(app.trustBar()).isEmpty();
    }
  }

  private Supplier<Optional<Toolchain>> cargo(String script) throws IOException {
    Path tools = Files.createDirectories(folder.resolve("toolchain/bin"));
    Files.setPosixFilePermissions(
        Files.writeString(tools.resolve("cargo"), "#!/bin/sh\n" + script),
        PosixFilePermissions.fromString("rwx------"));
    return () ->
        Optional.of(
            new Toolchain(
                tools.resolve("rustc"), tools.getParent(), "1.95.0", Toolchain.MODELLED_TARGET));
  }
}
