/**
 * The typed tree: a body after inference, with everything that Rust does implicitly spelled out.
 */
@NullMarked
package dev.traitscope.engine.thir;

import org.jspecify.annotations.NullMarked;
