/** Lowers the typed tree to MIR in which every drop still means "if initialised". */
@NullMarked
package dev.traitscope.engine.mir.build;

import org.jspecify.annotations.NullMarked;
