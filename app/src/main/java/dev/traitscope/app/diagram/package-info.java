/** Pictures as plain data, and the ways to draw them: in a window, as SVG and as PNG. */
@NullMarked
package dev.traitscope.app.diagram;

import org.jspecify.annotations.NullMarked;
