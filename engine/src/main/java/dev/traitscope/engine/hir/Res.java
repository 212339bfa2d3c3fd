package dev.traitscope.engine.hir;

import dev.traitscope.engine.hir.doubt.UnknownKind;
import dev.traitscope.engine.source.Doubt;

/** What a path names. */
public sealed interface Res
    permits Def, LocalVar, PrimitiveType, Res.SelfType, Res.Unknown, Res.Error {
  /**
   * {@code Self} inside an {@link ImplDef} or an {@link AdtDef}; as a value, that type's
   * constructor. In a trait, {@code Self} is {@link TraitDef#selfParam()} instead.
   */
  record SelfType(Def owner) implements Res {}

  /** Something that may well exist, though we cannot see it. */
  record Unknown(Doubt doubt, UnknownKind kind) implements Res {}

  /** A name that is wrong, which has been reported. */
  enum Error implements Res {
    INSTANCE
  }
}
