/** Instances: which code a call reaches once every type is known, and the vtables that hold it. */
@NullMarked
package dev.traitscope.engine.mono;

import org.jspecify.annotations.NullMarked;
