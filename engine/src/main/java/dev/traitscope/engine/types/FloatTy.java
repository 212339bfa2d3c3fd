package dev.traitscope.engine.types;

/** The floating-point types. */
public enum FloatTy {
  F32,
  F64;

  public int bits() {
    return this == F32 ? 32 : 64;
  }

  public int bytes() {
    return bits() / 8;
  }

  @Override
  public String toString() {
    return "f" + bits();
  }
}
