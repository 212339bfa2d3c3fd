package dev.traitscope.engine.view.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the Layout panel shows about one type.
 *
 * @param variable the variable that the caret is on, if it is on one
 * @param pointers the pointers that can be followed, by type name
 * @param followed the chosen one of them
 */
public record LayoutPage(
    @Nullable String variable,
    ExplainedLayout explained,
    List<WhatIf> whatIfs,
    List<String> pointers,
    @Nullable PointerChain followed) {}
