/** The public names of the real std, to tell what is not modelled from what does not exist. */
@NullMarked
package dev.traitscope.engine.index;

import org.jspecify.annotations.NullMarked;
