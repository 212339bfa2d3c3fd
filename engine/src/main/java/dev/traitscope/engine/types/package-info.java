/** Types, generics, predicates and the signatures of items. */
@NullMarked
package dev.traitscope.engine.types;

import org.jspecify.annotations.NullMarked;
