package dev.traitscope.engine.view.layout;

import java.util.List;

/** A layout, why it is so, and how much of it the language promises. */
public record ExplainedLayout(TypeLayout layout, List<String> reasons, String guarantee) {}
