package dev.traitscope.app.workspace;

import dev.traitscope.engine.view.Explorer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import org.jspecify.annotations.Nullable;

/** Requests about the analysis's newest program, made on a worker. */
record ExplorerRequests(Worker worker, Analysis analysis) implements Requests {
  @Override
  public <T extends @Nullable Object> void submit(
      Function<Explorer, T> work, Consumer<T> onResult) {
    Explorer explorer = analysis.explorer().get();
    if (explorer != null) {
      worker.submit(() -> work.apply(explorer), onResult);
    }
  }

  @Override
  public void cancel() {
    worker.cancel();
  }

  @Override
  public ReadOnlyBooleanProperty busy() {
    return worker.busy();
  }
}
