/** Control-flow graphs of bodies: their data, their lowering from the typed tree, and drops. */
@NullMarked
package dev.traitscope.engine.mir;

import org.jspecify.annotations.NullMarked;
