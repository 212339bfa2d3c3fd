package dev.traitscope.engine.mir;

import java.util.List;

/** Statements that run in order. A {@code cleanup} block runs only while a panic unwinds. */
public record BasicBlock(List<Statement> statements, Terminator terminator, boolean cleanup) {}
