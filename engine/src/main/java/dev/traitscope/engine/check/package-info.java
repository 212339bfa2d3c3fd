/** The checks of items that need no body: well-formedness, impls against traits, and coherence. */
@NullMarked
package dev.traitscope.engine.check;

import org.jspecify.annotations.NullMarked;
