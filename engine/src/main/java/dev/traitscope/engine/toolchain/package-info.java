/** Finds the installed Rust toolchain, and runs processes within limits. */
@NullMarked
package dev.traitscope.engine.toolchain;

import org.jspecify.annotations.NullMarked;
