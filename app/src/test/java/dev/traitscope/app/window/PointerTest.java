package dev.traitscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pointer in the editor, on lines that have something drawn beside their text. */
class PointerTest {
  private static final String SOURCE =
      """
      struct Tile { side: u32 }
      fn id<T>(value: T) -> T { value }
      fn main() {
          let mut all = vec![id(1)];
          let first = &all[0];
          all.push(2);
          id(first);
      }
      """;

  @TempDir Path folder;

  @Test
  void aClickOnALineWithANoteOrALabelMovesTheCaretAndSetsNoBreakpoint() throws Exception {
    try (Driver app = Driver.on(folder, SOURCE)) {
      app.showPanel("layout");
      assertThat(app.labels(".hint")).contains("4 bytes", "borrowed here");
      for (String code : new String[] {"Tile", "all[0]", "side", "push", "first);"}) {
        app.clickOnCode(code);
        assertThat(app.get(() -> app.area().getCaretPosition())).isEqualTo(SOURCE.indexOf(code));
      }
      app.click("borrowed here");
      assertThat(app.get(() -> app.area().getCaretPosition()))
          .isEqualTo(SOURCE.indexOf("\n    all.push"));
      assertThat(breakpoints(app)).isEmpty();
    }
  }

  @Test
  void aDoubleClickAndADragSelectOnSuchLines() throws Exception {
    try (Driver app = Driver.on(folder, SOURCE)) {
      app.robot.doubleClickOn(app.pointOn("irst = "));
      assertThat(app.get(() -> app.area().getSelectedText())).isEqualTo("first");
      app.robot.drag(app.pointOn("all.push")).dropTo(app.pointOn("(2)"));
      assertThat(app.get(() -> app.area().getSelectedText())).isEqualTo("all.push");
    }
  }

  @Test
  void onlyTheFirstButtonOnALinesNumberTogglesItsBreakpoint() throws Exception {
    try (Driver app = Driver.on(folder, SOURCE)) {
      Node five = app.lineNumber(5);
      app.robot.clickOn(five).rightClickOn(five);
      assertThat(breakpoints(app)).containsExactly(5);
      app.robot.clickOn(five);
      assertThat(breakpoints(app)).isEmpty();
    }
  }

  @Test
  void aClickWhereTheCaretAlreadyIsBringsThePanelBackToIt() throws Exception {
    try (Driver app = Driver.on(folder, SOURCE)) {
      app.showPanel("layout");
      app.clickOnCode("Tile");
      app.click("#layout-type");
      app.press(KeyCode.SHORTCUT, KeyCode.A);
      app.type("u128\n");
      assertThat(app.pictureLines()).contains("16 bytes · align 16");
      app.clickOnCode("Tile");
      assertThat(app.pictureLines()).contains("4 bytes · align 4");
    }
  }

  private static Set<Integer> breakpoints(Driver app) {
    return app.get(() -> Set.copyOf(app.window().workspace().active().get().breakpoints()));
  }
}
