package dev.traitscope.app.window;

import dev.traitscope.app.diagram.Diagram;
import dev.traitscope.app.panel.PanelType;
import dev.traitscope.app.workspace.Gallery;
import dev.traitscope.app.workspace.Home;
import dev.traitscope.app.workspace.Settings;
import dev.traitscope.engine.project.UnreadableInput;
import dev.traitscope.engine.project.cargo.Planner;
import dev.traitscope.engine.project.cargo.Project;
import dev.traitscope.engine.view.Explorer;
import dev.traitscope.engine.view.NoAnswer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Analyses the project that the window will open with, while JavaFX is still starting. */
final class HeadStart {

  private final CompletableFuture<Optional<Explorer>> explorer = new CompletableFuture<>();
  private final Thread thread;

  HeadStart(Home home, Planner planner, @Nullable Path path, @Nullable String panelId) {
    thread =
        Thread.ofPlatform()
            .name("traitscope-head-start")
            .daemon()
            .start(() -> run(home, planner, path, panelId));
  }

  /** Waits for the analysis, and ends the drawing that only served to fill caches. */
  Optional<Explorer> takeExplorer() {
    try {
      return explorer.get();
    } catch (InterruptedException | ExecutionException _) {
      throw new CancellationException();
    } finally {
      thread.interrupt();
    }
  }

  private void run(Home home, Planner planner, @Nullable Path path, @Nullable String panelId) {
    try {
      Settings settings = new Settings(home);
      Optional<Path> known = MainWindow.projectToOpen(path, settings);
      Path project =
          known.isPresent() ? known.get() : new Gallery(home).copyOf(Gallery.names().getFirst());
      Project found = Project.open(project.toAbsolutePath().normalize(), Map.of());
      Explorer opened = Explorer.of(found.load(found.targets().getFirst().selection(), planner));
      boolean parsed = opened.parsed();
      explorer.complete(Optional.of(opened));
      if (parsed) {
        PanelType front =
            Panels.withId(panelId != null ? panelId : settings.text("panel", ""))
                .orElse(Panels.all().getFirst());
        Diagram _ = front.picture().apply(opened, PanelType.Subject.DEFAULT);
      }
    } catch (IOException | UnreadableInput | NoAnswer | CancellationException _) {
      // The window meets the same trouble, and has a place to say so.
    } finally {

      explorer.complete(Optional.empty());
    }
  }
}
