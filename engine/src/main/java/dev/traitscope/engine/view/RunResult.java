package dev.traitscope.engine.view;

import org.jspecify.annotations.Nullable;

/** What a run printed. It ended with {@code exitCode}, unless a problem stopped it first. */
public record RunResult(String stdout, String stderr, int exitCode, @Nullable Problem stoppedBy) {}
