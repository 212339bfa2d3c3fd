/** Small controls that the editor, the panels and the window share. */
@NullMarked
package dev.traitscope.app.widget;

import org.jspecify.annotations.NullMarked;
