/** The window: its menus, and the docking of editor and panels. */
@NullMarked
package dev.traitscope.app.window;

import org.jspecify.annotations.NullMarked;
