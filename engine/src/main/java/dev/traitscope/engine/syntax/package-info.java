/** From text to token trees, and from token trees to the AST. No ANTLR type leaves it. */
@NullMarked
package dev.traitscope.engine.syntax;

import org.jspecify.annotations.NullMarked;
