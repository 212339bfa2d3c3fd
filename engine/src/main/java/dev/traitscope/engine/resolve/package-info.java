/**
 * From syntax to {@code hir}: collects items, calls macros, resolves imports and names, and
 * desugars. {@link dev.traitscope.engine.resolve.CrateResolver} is the way in.
 */
@NullMarked
package dev.traitscope.engine.resolve;

import org.jspecify.annotations.NullMarked;
