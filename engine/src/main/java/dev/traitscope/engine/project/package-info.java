/** From a file or a Cargo package to a graph of crates. The only package that reads the disk. */
@NullMarked
package dev.traitscope.engine.project;

import org.jspecify.annotations.NullMarked;
