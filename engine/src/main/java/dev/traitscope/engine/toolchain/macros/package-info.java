/**
 * A client of the toolchain's macro server, which runs compiled procedural macros in a process of
 * its own.
 */
@NullMarked
package dev.traitscope.engine.toolchain.macros;

import org.jspecify.annotations.NullMarked;
