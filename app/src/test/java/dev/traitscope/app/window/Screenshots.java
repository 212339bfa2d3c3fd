package dev.traitscope.app.window;

import dev.traitscope.app.panel.Panel;
import dev.traitscope.app.panel.step.StepAnimation;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;

/** Makes the pictures in {@code screenshots/} from the real window. Its argument is that folder. */
public final class Screenshots {
  private Screenshots() {}

  public static void main(String[] arguments) throws Exception {
    System.setProperty("glass.platform", "Headless");
    System.setProperty("testfx.robot", "glass");
    System.setProperty("prism.order", "sw");
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    try (Driver app = new Driver(Files.createTempDirectory("traitscope"), null)) {
      app.resize(1440, 880);

      app.act(app.window().tour()::close);

      app.showPanel("layout");
      app.putCaretOn("shape: Box");
      app.saveSnapshot(folder.resolve("layout.png"));

      app.showPanel("mono");
      app.putCaretOn("report<S");
      app.saveSnapshot(folder.resolve("monomorphization.png"));

      app.putCaretOn("big());");
      app.showPanel("step");
      StepAnimation.film(app, 4, folder.resolve("dyn-call.gif"));
      app.putCaretOn("big());");
      app.command(Panel.Command.STEP_THROUGH_CALL);
      app.command("Step into");
      app.command("Step into");
      app.saveSnapshot(folder.resolve("step.png"));

      app.showPanel("traits");
      app.putCaretOn("*shape");
      app.press(KeyCode.DELETE);
      app.robot.moveTo(700, 20);
      app.saveSnapshot(folder.resolve("traits.png"));
      app.press(KeyCode.SHORTCUT, KeyCode.Z);

      app.openSample("blanket-impls");
      app.act(() -> app.window().dark().set(true));
      app.act(() -> app.window().tour().goTo(0));
      app.saveSnapshot(folder.resolve("dark.png"));
    } finally {
      Platform.exit();
    }
  }
}
