package dev.traitscope.engine.types;

import java.util.List;

/** Bits that tell what occurs inside a type, so that a fold can skip what it would not change. */
public final class TypeFlags {
  /** A type or const parameter. */
  public static final int PARAM = 1;

  public static final int INFER = 2;
  public static final int ERROR = 4;
  public static final int PROJECTION = 8;
  public static final int OPAQUE = 16;

  /** A region other than the erased one. */
  public static final int REGION = 32;

  public static final int ERASED_REGION = 64;

  /** The future of an async block or function. */
  public static final int COROUTINE = 128;

  public static final int ALIAS = PROJECTION | OPAQUE;
  public static final int ANY_REGION = REGION | ERASED_REGION;

  private TypeFlags() {}

  static int of(List<? extends GenericArg> parts) {
    int flags = 0;
    for (int index = 0; index < parts.size(); index++) {
      flags |= parts.get(index).flags();
    }
    return flags;
  }
}
