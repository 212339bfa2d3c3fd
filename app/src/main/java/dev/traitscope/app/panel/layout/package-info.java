/** The Layout panel: bytes, pointers and vtables. */
@NullMarked
package dev.traitscope.app.panel.layout;

import org.jspecify.annotations.NullMarked;
