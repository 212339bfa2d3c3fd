package dev.traitscope.engine.mir;

/** The conversions that are built in. */
public enum CastKind {
  /** Between integers and floats, from bool or char to an integer, or from u8 to char. */
  NUMERIC,
  /** Between pointers or fn pointers. A wide pointer loses its metadata if the target is thin. */
  POINTER,
  /** A thin pointer or fn pointer to an integer. */
  POINTER_TO_ADDRESS,
  ADDRESS_TO_POINTER,
  /** A pointer, or a struct around one, gains a length or vtable, or changes its vtable. */
  UNSIZE,
  /** A function item to a fn pointer. */
  REIFY_FN_ITEM,
  /** A closure that captures nothing to a fn pointer. */
  CLOSURE_TO_FN_POINTER
}
