package dev.traitscope.engine.view.layout;

import dev.traitscope.engine.view.Location;
import org.jspecify.annotations.Nullable;

/** One line in the list of a program's types. Without a layout, {@code problem} says why. */
public record TypeSummary(
    TypeSubject subject,
    @Nullable TypeLayout layout,
    String problem,
    @Nullable Location definition) {}
