package dev.traitscope.engine.view.mono;

import dev.traitscope.engine.view.Location;
import dev.traitscope.engine.view.layout.TypeSubject;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Rust to read: an item as written, or one copy of it.
 *
 * @param title such as {@code S = Tile}
 * @param type the copy of a type, which has a layout to show
 */
public record Listing(
    String title,
    String text,
    List<Call> calls,
    Location source,
    TypeSubject.@Nullable Listed type) {

  /** A range of the text that calls a trait's method: through this slot, or directly. */
  public record Call(int start, int end, OptionalInt slot) {}
}
