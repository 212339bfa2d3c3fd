/** The machine proper: compact code, frames, threads, and the loop that runs them. */
@NullMarked
package dev.traitscope.engine.machine.run;

import org.jspecify.annotations.NullMarked;
