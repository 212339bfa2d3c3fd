package dev.traitscope.engine.hir;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The built-in types that have a name. */
public enum PrimitiveType implements Res {
  BOOL,
  CHAR,
  STR,
  I8,
  I16,
  I32,
  I64,
  I128,
  ISIZE,
  U8,
  U16,
  U32,
  U64,
  U128,
  USIZE,
  F32,
  F64;

  private static final Map<String, PrimitiveType> BY_NAME =
      Arrays.stream(values())
          .collect(Collectors.toUnmodifiableMap(PrimitiveType::rustName, type -> type));

  public static @Nullable PrimitiveType named(String name) {
    return BY_NAME.get(name);
  }

  public String rustName() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isInteger() {
    return compareTo(I8) >= 0 && compareTo(USIZE) <= 0;
  }
}
