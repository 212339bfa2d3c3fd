package dev.traitscope.app.workspace;

import dev.traitscope.app.diagram.Role;
import dev.traitscope.engine.view.Location;

/** A short note that the editor shows at the end of the line where its place starts. */
public record Hint(Location place, String text, Role role) {}
