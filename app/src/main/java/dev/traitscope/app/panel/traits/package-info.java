/** The Traits panel: the impl graph above, and an explanation below. */
@NullMarked
package dev.traitscope.app.panel.traits;

import org.jspecify.annotations.NullMarked;
