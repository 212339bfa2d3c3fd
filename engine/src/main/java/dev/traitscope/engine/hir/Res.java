package dev.traitscope.engine.hir;

/** What a path names. */
public sealed interface Res permits Def, LocalVar, PrimitiveType, Res.SelfType, Res.Error {
  /**
   * {@code Self} inside an {@link ImplDef} or an {@link AdtDef}; as a value, that type's
   * constructor. In a trait, {@code Self} is {@link TraitDef#selfParam()} instead.
   */
  record SelfType(Def owner) implements Res {}

  /** A name that is wrong or unknown, which has been reported. */
  enum Error implements Res {
    INSTANCE
  }
}
