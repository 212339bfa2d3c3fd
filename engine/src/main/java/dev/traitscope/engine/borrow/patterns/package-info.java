/** Checks that matches are exhaustive and that other patterns cannot fail. */
@NullMarked
package dev.traitscope.engine.borrow.patterns;

import org.jspecify.annotations.NullMarked;
