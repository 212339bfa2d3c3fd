/** Sizes, offsets, tags and niches, as rustc 1.95 chooses them for x86_64. */
@NullMarked
package dev.traitscope.engine.layout;

import org.jspecify.annotations.NullMarked;
