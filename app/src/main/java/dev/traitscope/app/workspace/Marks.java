package dev.traitscope.app.workspace;

import dev.traitscope.engine.view.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the showing panel has the editor draw. */
public record Marks(List<Hint> hints, @Nullable Location highlight) {
  static final Marks NONE = new Marks(List.of(), null);
}
