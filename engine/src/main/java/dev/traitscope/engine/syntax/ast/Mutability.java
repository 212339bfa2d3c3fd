package dev.traitscope.engine.syntax.ast;

/** Whether a reference, pointer, binding or static is {@code mut}. */
public enum Mutability {
  NOT,
  MUT;

  public static Mutability of(boolean mutable) {
    return mutable ? MUT : NOT;
  }

  public boolean isMut() {
    return this == MUT;
  }

  /** Whether a pointer of this kind may be coerced to one of the other. */
  public boolean weakensTo(Mutability other) {
    return isMut() || !other.isMut();
  }
}
