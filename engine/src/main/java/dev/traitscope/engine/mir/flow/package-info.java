/** Analyses and rewrites of MIR: what is initialised or live, drop elaboration, state machines. */
@NullMarked
package dev.traitscope.engine.mir.flow;

import org.jspecify.annotations.NullMarked;
