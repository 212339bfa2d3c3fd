package dev.traitscope.engine.view.layout;

import dev.traitscope.engine.view.Location;
import org.jspecify.annotations.Nullable;

/** One line in the list of a program's types. Without a size, {@code problem} says why. */
public record TypeSummary(
    TypeSubject subject, @Nullable Size size, String problem, @Nullable Location definition) {
  /** The numbers of a {@link TypeLayout}, without its parts. */
  public record Size(
      String fullName,
      TypeLayout.Kind kind,
      long bytes,
      long align,
      long padding,
      boolean sized,
      boolean estimate) {
    static Size of(TypeLayout layout) {
      return new Size(
          layout.fullName(),
          layout.kind(),
          layout.size(),
          layout.align(),
          layout.padding(),
          layout.sized(),
          layout.estimate());
    }
  }
}
