/** Token trees on their way to a procedural macro and back. */
@NullMarked
package dev.traitscope.engine.expand.procedural;

import org.jspecify.annotations.NullMarked;
