package dev.traitscope.engine.hir;

import dev.traitscope.engine.source.Span;

/** A lifetime, with the elision rules already applied. */
public sealed interface HirLifetime extends HirGenericArg {
  /** A parameter; {@code elided} if the text here leaves it out or says {@code '_}. */
  record Param(GenericParamDef param, boolean elided, Span span) implements HirLifetime {}

  /** {@code 'static}, written or implied. */
  record Static(Span span) implements HirLifetime {}

  /** Left out in a body. */
  record Infer(Span span) implements HirLifetime {}

  /** Missing or undeclared, which has been reported. */
  record Wrong(Span span) implements HirLifetime {}
}
