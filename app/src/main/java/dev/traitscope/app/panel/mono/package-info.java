/** The Monomorphization panel: the copies of each generic item. */
@NullMarked
package dev.traitscope.app.panel.mono;

import org.jspecify.annotations.NullMarked;
