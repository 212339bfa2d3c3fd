/** The checks of a typed body: patterns, unsafety, constants, moves, loans and regions. */
@NullMarked
package dev.traitscope.engine.borrow;

import org.jspecify.annotations.NullMarked;
