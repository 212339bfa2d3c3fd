/** The syntax tree: Rust as it was written, before any macro is expanded. */
@NullMarked
package dev.traitscope.engine.syntax.ast;

import org.jspecify.annotations.NullMarked;
