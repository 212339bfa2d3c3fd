package dev.traitscope.engine.types;

import java.util.Optional;

/** The floating-point types. */
public enum FloatTy {
  F32,
  F64;

  public static Optional<FloatTy> named(String name) {
    return switch (name) {
      case "f32" -> Optional.of(F32);
      case "f64" -> Optional.of(F64);
      default -> Optional.empty();
    };
  }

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
