/**
 * Translation of instances, shims, drop glue and intrinsics to the machine's ops, with every offset
 * resolved.
 */
@NullMarked
package dev.traitscope.engine.machine.lower;

import org.jspecify.annotations.NullMarked;
