/**
 * What the panels have in common. Each is a view model, from engine records to a diagram, and a
 * thin view.
 */
@NullMarked
package dev.traitscope.app.panel;

import org.jspecify.annotations.NullMarked;
