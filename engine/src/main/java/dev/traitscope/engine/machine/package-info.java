/** Runs a checked program: to its end, for a constant, or with every step recorded. */
@NullMarked
package dev.traitscope.engine.machine;

import org.jspecify.annotations.NullMarked;
