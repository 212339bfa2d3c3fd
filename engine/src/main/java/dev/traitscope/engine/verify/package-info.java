/** Puts a program to the installed rustc, and compares its answers with ours. */
@NullMarked
package dev.traitscope.engine.verify;

import org.jspecify.annotations.NullMarked;
