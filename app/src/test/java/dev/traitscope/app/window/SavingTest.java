package dev.traitscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What reaches the disk from the real editor and its dialogs. */
class SavingTest {
  private static final String SOURCE = "fn main() {}\n";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"ESCAPE", "ENTER", "SPACE"})
  void noStrayKeyOverwritesAChangeOnDisk(KeyCode key) throws Exception {
    try (Driver app = Driver.on(folder, SOURCE)) {
      app.type("// mine\n");
      Path file = Files.writeString(folder.resolve("main.rs"), "// theirs\n");
      app.press(KeyCode.SHORTCUT, KeyCode.S);
      assertThat(app.labels(".dialog-pane .label")).contains("main.rs has changed on disk");
      app.press(key);
      assertThat(app.labels(".dialog-pane .label")).isEmpty();
      assertThat(file).hasContent("// theirs");
      assertThat(app.text()).isEqualTo("// mine\n" + SOURCE);
    }
  }

  @Test
  void reloadCanBeUndoneAndOverwriteOverwrites() throws Exception {
    try (Driver app = Driver.on(folder, SOURCE)) {
      app.type("// mine\n");
      Path file = Files.writeString(folder.resolve("main.rs"), "// theirs\n");
      app.press(KeyCode.SHORTCUT, KeyCode.S);
      app.click("Reload");
      assertThat(app.text()).isEqualTo("// theirs\n");
      app.clickOnCode("theirs");
      app.press(KeyCode.SHORTCUT, KeyCode.Z);

      Files.writeString(file, "// theirs again\n");
      app.press(KeyCode.SHORTCUT, KeyCode.S);
      app.click("Overwrite");
      assertThat(file).content().isEqualTo("// mine\n" + SOURCE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"// a\rb\r\n// c\n", "// a\rb ␍\n"})
  void aLoneCarriageReturnOutlastsEditingUndoAndSaving(String head) throws Exception {
    try (Driver app = Driver.on(folder, head + SOURCE)) {
      app.clickOnCode("fn main");
      app.type("pub ");
      app.press(KeyCode.SHORTCUT, KeyCode.A);
      app.press(KeyCode.DELETE);
      app.press(KeyCode.SHORTCUT, KeyCode.Z);
      app.press(KeyCode.SHORTCUT, KeyCode.S);
      assertThat(folder.resolve("main.rs")).content().isEqualTo(head + "pub " + SOURCE);
      assertThat(app.problems()).isEmpty();
    }
  }

  @Test
  void aVendoredPackageCannotBeTypedInAndSaysWhy() throws Exception {
    Path vendored = Files.createDirectories(folder.resolve("vendor/either"));
    Files.writeString(vendored.resolve(".cargo-checksum.json"), "{}");
    Files.writeString(vendored.resolve("lib.rs"), "pub fn left() {}\n");
    try (Driver app =
        Driver.on(
            folder, "#[path = \"vendor/either/lib.rs\"]\nmod e;\nfn main() { e::left(); }\n")) {
      app.clickOnCode("left");
      app.press(KeyCode.F12);
      app.type("x");
      assertThat(app.text()).isEqualTo("pub fn left() {}\n");
      assertThat(app.labels(".notice"))
          .containsExactly("lib.rs is read-only: it is part of a published package.");
    }
  }

  @Test
  void theThemeOutlastsACrash() throws Exception {
    try (Driver app = Driver.on(folder, SOURCE)) {
      app.press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
    }
    try (Driver app = Driver.on(folder, SOURCE)) {
      assertThat(app.get(app.window().dark()::get)).isTrue();
    }
  }
}
