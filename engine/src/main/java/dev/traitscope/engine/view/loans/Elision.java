package dev.traitscope.engine.view.loans;

import java.util.List;

/** A signature with its elided lifetimes written out, and a sentence for each rule that applied. */
public record Elision(String written, List<String> rules) {}
