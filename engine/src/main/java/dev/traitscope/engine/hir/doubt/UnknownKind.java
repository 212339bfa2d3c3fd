package dev.traitscope.engine.hir.doubt;

/** What can still be told of a name whose meaning is unknown. */
public enum UnknownKind {
  /** A struct, enum or union, which is like no other type. */
  DISTINCT_TYPE,
  /** A type alias, function, constant or the like: anything but a trait. */
  NO_TRAIT,
  ANY;

  /** Of a name that may be this or the other. */
  public UnknownKind or(UnknownKind other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
