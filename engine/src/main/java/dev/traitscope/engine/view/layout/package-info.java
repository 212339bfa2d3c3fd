/** What the Layout panel and the layout and vtable commands show. */
@NullMarked
package dev.traitscope.engine.view.layout;

import org.jspecify.annotations.NullMarked;
