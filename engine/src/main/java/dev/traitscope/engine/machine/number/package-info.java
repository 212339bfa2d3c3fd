/** Rust's arithmetic, number formatting and Unicode tables, as pure functions. */
@NullMarked
package dev.traitscope.engine.machine.number;

import org.jspecify.annotations.NullMarked;
