package dev.traitscope.engine.view.mono;

import dev.traitscope.engine.view.Location;
import java.util.Optional;

/**
 * A call of one of the user's generic functions.
 *
 * @param item the {@link MonoItem#id()} of the callee
 * @param arguments what inference chose, such as {@code S = Tile}
 * @param copy the instance that is reached; empty if that depends on the caller's own arguments
 */
public record GenericCall(
    Location place, String item, String arguments, boolean passesDyn, Optional<String> copy) {}
