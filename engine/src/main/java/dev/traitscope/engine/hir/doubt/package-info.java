/** What name resolution could not see into, and how far each such doubt reaches. */
@NullMarked
package dev.traitscope.engine.hir.doubt;

import org.jspecify.annotations.NullMarked;
