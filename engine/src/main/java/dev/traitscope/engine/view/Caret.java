package dev.traitscope.engine.view;

/** A position in a file, named and counted as in {@link Location}. */
public record Caret(String file, int offset) {}
