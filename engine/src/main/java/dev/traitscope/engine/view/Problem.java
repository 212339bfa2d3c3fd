package dev.traitscope.engine.view;

import dev.traitscope.engine.source.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A diagnostic as it is shown. {@code code} is rustc's, where rustc has one. */
public record Problem(
    Level level, @Nullable String code, String message, Location location, List<Label> labels) {

  /** How serious a problem is. {@code INTERNAL} is a bug of the engine. */
  public enum Level {
    INTERNAL,
    ERROR,
    UNSUPPORTED,
    WARNING,
    NOTE
  }

  /** A second place that helps to explain the first. */
  public record Label(Location location, String message) {}

  public static Problem of(Diagnostic diagnostic) {
    List<Label> labels =
        diagnostic.labels().stream()
            .map(label -> new Label(Location.of(label.span()), label.message()))
            .toList();
    return new Problem(
        Level.valueOf(diagnostic.level().name()),
        diagnostic.code(),
        diagnostic.message(),
        Location.of(diagnostic.span()),
        labels);
  }

  /** Whether the program cannot be run, or trusted, because of this. */
  public boolean blocks() {
    return level != Level.WARNING && level != Level.NOTE;
  }
}
