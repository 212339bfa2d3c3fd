package dev.traitscope.engine.view.traits;

import dev.traitscope.engine.view.Location;
import java.util.Map;

/** A change that has been checked to remove an error and to add none. */
public record Fix(String title, String preview, Map<Location, String> replacements) {}
