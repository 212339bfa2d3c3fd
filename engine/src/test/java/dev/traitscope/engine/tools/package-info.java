/** Programs that maintainers run to regenerate checked-in files. */
@NullMarked
package dev.traitscope.engine.tools;

import org.jspecify.annotations.NullMarked;
