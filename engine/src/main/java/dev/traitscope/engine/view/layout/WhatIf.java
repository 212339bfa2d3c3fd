package dev.traitscope.engine.view.layout;

/** A type's layout after one change. {@code suffix} follows the type's name in a heading. */
public record WhatIf(String label, String suffix, ExplainedLayout result) {}
