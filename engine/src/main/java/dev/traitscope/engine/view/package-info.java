/** Plain records for the window and the command line. Not exported: they change with the panels. */
@NullMarked
package dev.traitscope.engine.view;

import org.jspecify.annotations.NullMarked;
