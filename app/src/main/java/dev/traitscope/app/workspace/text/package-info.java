/** What a source file holds on the disk, and whether it may be changed. */
@NullMarked
package dev.traitscope.app.workspace.text;

import org.jspecify.annotations.NullMarked;
