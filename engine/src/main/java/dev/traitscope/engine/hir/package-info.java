/**
 * A crate after expansion and name resolution: its definitions, and their desugared trees. Tree
 * nodes are records, so a table about nodes must key on identity.
 */
@NullMarked
package dev.traitscope.engine.hir;

import org.jspecify.annotations.NullMarked;
