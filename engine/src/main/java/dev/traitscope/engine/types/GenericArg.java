package dev.traitscope.engine.types;

/** What a generic parameter stands for: a type, a lifetime or a constant. */
public sealed interface GenericArg permits Ty, Region, Const {
  /** The {@link TypeFlags} of this and everything in it. */
  int flags();

  /** Hands this to the folder, which decides whether to go into it. */
  GenericArg fold(TypeFolder folder);

  default boolean has(int anyOfFlags) {
    return (flags() & anyOfFlags) != 0;
  }

  /** Whether a type or const parameter occurs. Lifetime parameters don't count. */
  default boolean hasParams() {
    return has(TypeFlags.PARAM);
  }

  default boolean hasInfer() {
    return has(TypeFlags.INFER);
  }

  default boolean hasError() {
    return has(TypeFlags.ERROR);
  }
}
