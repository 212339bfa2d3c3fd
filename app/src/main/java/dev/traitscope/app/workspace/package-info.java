/**
 * The open project: its buffers, its analysis in the background, and what editor and panels share.
 * No controls.
 */
@NullMarked
package dev.traitscope.app.workspace;

import org.jspecify.annotations.NullMarked;
