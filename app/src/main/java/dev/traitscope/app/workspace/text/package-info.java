/** What a source file holds on the disk, and how to write it back without other changes. */
@NullMarked
package dev.traitscope.app.workspace.text;

import org.jspecify.annotations.NullMarked;
