/** Which goals a doubt can change. */
@NullMarked
package dev.traitscope.engine.solve.doubt;

import org.jspecify.annotations.NullMarked;
