/**
 * Infers a body's lifetimes on MIR. Each tracked lifetime is a {@code Region.Var}. One that may be
 * higher-ranked stays erased, and constrains nothing: that can hide an error, but never make one.
 */
@NullMarked
package dev.traitscope.engine.borrow.regions;

import org.jspecify.annotations.NullMarked;
