/** From a path and the user's selection to the crates that Cargo would build. */
@NullMarked
package dev.traitscope.engine.project.cargo;

import org.jspecify.annotations.NullMarked;
