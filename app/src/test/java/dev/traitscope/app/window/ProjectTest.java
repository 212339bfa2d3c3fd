package dev.traitscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectTest {
  private static final String MANIFEST =
      "[package]\nname = \"tiles\"\nversion = \"0.1.0\"\nedition = \"2021\"\n";

  @TempDir Path folder;
  private Path project;

  @BeforeEach
  void writeAPackage() throws IOException {
    project = Files.createDirectories(folder.resolve("my tiles/src")).getParent();
    Files.writeString(project.resolve("Cargo.toml"), MANIFEST);
    Files.writeString(project.resolve("src/lib.rs"), "pub struct InLibrary;\n");
    Files.writeString(project.resolve("src/main.rs"), "mod tile;\nfn main() {}\n");
    Files.writeString(project.resolve("src/tile.rs"), "pub struct Tile;\n");
  }

  @Test
  void aPackageHasTargetsFilesAndChangesOnDisk() throws Exception {
    try (Driver app = new Driver(folder.resolve("home"), project.resolve("Cargo.toml"))) {
      Files.writeString(project.resolve("src/tile.rs"), "pub struct Tile(u16);\n");
      Files.setLastModifiedTime(project.resolve("src/tile.rs"), FileTime.fromMillis(0));
      app.act(app.window().workspace()::followDisk);
      assertThat(app.pictureLines()).contains("Tile", "2 bytes");

      app.clickInPicture("Tile");
      assertThat(app.text()).isEqualTo("pub struct Tile(u16);\n");

      app.press(KeyCode.SHORTCUT, KeyCode.B);
      app.click("lib.rs");
      assertThat(app.text()).contains("InLibrary");

      app.click("#targets");
      app.click("lib tiles");
      assertThat(app.pictureLines()).contains("InLibrary").doesNotContain("Tile");
    }
  }

  @Test
  void aBrokenManifestOpensToBeMended() throws Exception {
    Files.writeString(project.resolve("Cargo.toml"), MANIFEST.replace("[package]", "package]"));
    try (Driver app = new Driver(folder.resolve("home"), project)) {
      assertThat(app.robot.lookup(".waiting").queryLabeled().getText()).contains("Cargo.toml");
      app.putCaretOn("package]");
      app.type("[");
      assertThat(app.pictureLines()).contains("Tile");
    }
  }

  @Test
  void quittingAsksAboutUnsavedText() throws Exception {
    try (Driver app = new Driver(folder.resolve("home"), project)) {
      app.putCaretOn("fn main");
      app.type("// kept\n");
      Platform.runLater(app.window()::quit);
      app.settle();
      app.act(() -> app.robot.lookup(".dialog-pane .button").lookup("Save").queryButton().fire());
      assertThat(project.resolve("src/main.rs")).content().contains("// kept");
    }
  }
}
