/**
 * Types a body: inference, coercions, method lookup and closure captures, ending in a typed tree.
 */
@NullMarked
package dev.traitscope.engine.infer;

import org.jspecify.annotations.NullMarked;
