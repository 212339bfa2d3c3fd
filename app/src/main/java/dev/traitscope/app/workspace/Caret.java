package dev.traitscope.app.workspace;

import dev.traitscope.engine.view.Location;

/** Where the user is: a file, named as a {@link Location} names it, and an offset in it. */
public record Caret(String file, int offset) {}
