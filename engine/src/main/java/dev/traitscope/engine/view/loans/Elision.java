package dev.traitscope.engine.view.loans;

import dev.traitscope.engine.view.Location;
import java.util.List;

/** A signature with its elided lifetimes written out, and a sentence for each rule that applied. */
public record Elision(Location signature, String written, List<String> rules) {}
