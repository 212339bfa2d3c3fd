/** What the Monomorphization panel and the mono command show. */
@NullMarked
package dev.traitscope.engine.view.mono;

import org.jspecify.annotations.NullMarked;
