/** The trait solver: unification, proofs of goals, normalization and dyn compatibility. */
@NullMarked
package dev.traitscope.engine.solve;

import org.jspecify.annotations.NullMarked;
