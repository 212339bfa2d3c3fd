/**
 * The Step panel: a recorded run, walked forwards and backwards, with its memory drawn at each
 * step.
 */
@NullMarked
package dev.traitscope.app.panel.step;

import org.jspecify.annotations.NullMarked;
