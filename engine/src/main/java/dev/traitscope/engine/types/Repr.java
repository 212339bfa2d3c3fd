package dev.traitscope.engine.types;

import org.jspecify.annotations.Nullable;

/** What the {@code repr} attributes of a type ask for. A size of 0 means that none is given. */
public record Repr(boolean c, boolean transparent, @Nullable IntTy integer, int pack, long align) {
  /** The type of an enum's discriminant expressions. */
  public IntTy discriminantType() {
    return integer == null ? IntTy.ISIZE : integer;
  }
}
