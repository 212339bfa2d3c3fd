/** Files, spans, diagnostics and memoized facts: what every pass shares. */
@NullMarked
package dev.traitscope.engine.source;

import org.jspecify.annotations.NullMarked;
