/** The engine's exported API. Programs written against it keep working in later releases. */
@NullMarked
package dev.traitscope.engine;

import org.jspecify.annotations.NullMarked;
