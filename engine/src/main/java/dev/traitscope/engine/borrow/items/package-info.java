/** The lifetimes in declarations: in the types that they name, and in impls against traits. */
@NullMarked
package dev.traitscope.engine.borrow.items;

import org.jspecify.annotations.NullMarked;
