/** What the Traits panel shows: the resolved impl graph, and the reason for each yes and no. */
@NullMarked
package dev.traitscope.engine.view.traits;

import org.jspecify.annotations.NullMarked;
