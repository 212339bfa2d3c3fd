/**
 * Conditional compilation, {@code macro_rules!}, the built-in macros and the derives. It turns one
 * call into syntax; name resolution decides what is called.
 */
@NullMarked
package dev.traitscope.engine.expand;

import org.jspecify.annotations.NullMarked;
