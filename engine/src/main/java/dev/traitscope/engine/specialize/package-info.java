/** Writes the copies of generic items back as Rust, by editing the user's own text. */
@NullMarked
package dev.traitscope.engine.specialize;

import org.jspecify.annotations.NullMarked;
