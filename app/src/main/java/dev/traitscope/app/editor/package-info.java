/** The code editor, on RichTextFX. */
@NullMarked
package dev.traitscope.app.editor;

import org.jspecify.annotations.NullMarked;
