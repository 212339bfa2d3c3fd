package dev.traitscope.engine.view.code;

import dev.traitscope.engine.view.Location;
import java.util.List;

/** What to show for the code at {@code location}: one line of Rust, and sentences about it. */
public record Hover(Location location, String code, List<String> notes) {}
