/**
 * A project that the user has trusted. Cargo plans its crates, runs its build scripts and compiles
 * its procedural macros. Nothing else in the engine starts a project's code on the host.
 */
@NullMarked
package dev.traitscope.engine.project.trusted;

import org.jspecify.annotations.NullMarked;
