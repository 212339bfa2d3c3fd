package dev.traitscope.engine.hir;

import org.jspecify.annotations.Nullable;

/** A type's {@code #[repr]}. {@code packed} and {@code align} are in bytes, and 0 when absent. */
public record Repr(
    boolean c, boolean transparent, @Nullable PrimitiveType integer, int packed, int align) {
  public static final Repr RUST = new Repr(false, false, null, 0, 0);
}
