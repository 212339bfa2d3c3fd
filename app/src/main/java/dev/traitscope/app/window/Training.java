package dev.traitscope.app.window;

import dev.traitscope.app.panel.PanelType;
import dev.traitscope.app.workspace.Home;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;

/**
 * A first launch that visits every panel and then quits. Packaging runs it once, so that the JVM
 * can record which classes a start needs.
 */
public final class Training {
  private Training() {}

  public static void main(String[] args) throws InterruptedException {
    Home home = new Home(Path.of(args[0]));
    Platform.startup(() -> {});
    try {
      MainWindow window = onUiThread(() -> new MainWindow(new Stage(), home));
      for (PanelType panel : Panels.all()) {
        onUiThread(() -> {
          window.show(null, panel.id());
          return window;
        });
        do {
          Thread.sleep(200);
        } while (!onUiThread(window.workspace()::isIdle));
      }
    } finally {
      Platform.exit();
    }
  }

  private static <T> T onUiThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }
}
