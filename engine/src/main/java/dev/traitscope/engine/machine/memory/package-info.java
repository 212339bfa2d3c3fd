/**
 * The machine's memory: allocations of bytes, with an initialised mask, behind addresses that name
 * them.
 */
@NullMarked
package dev.traitscope.engine.machine.memory;

import org.jspecify.annotations.NullMarked;
