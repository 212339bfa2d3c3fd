/** Runs the passes in order, and gives each the services that it needs from later ones. */
@NullMarked
package dev.traitscope.engine.compile;

import org.jspecify.annotations.NullMarked;
