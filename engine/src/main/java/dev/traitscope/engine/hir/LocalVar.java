package dev.traitscope.engine.hir;

import dev.traitscope.engine.source.Span;

/** The identity of a variable. All alternatives of an or-pattern bind the same one. */
public final class LocalVar implements Res {
  private final String name;
  private final Span span;
  private final boolean mutable;
  private final boolean synthetic;
  private final Def owner;

  public LocalVar(String name, Span span, boolean mutable, boolean synthetic, Def owner) {
    this.name = name;
    this.span = span;
    this.mutable = mutable;
    this.synthetic = synthetic;
    this.owner = owner;
  }

  public String name() {
    return name;
  }

  public Span span() {
    return span;
  }

  /** Whether it was declared {@code mut}. */
  public boolean isMutable() {
    return mutable;
  }

  /** Whether desugaring made it up, like the iterator of a {@code for} loop. */
  public boolean isSynthetic() {
    return synthetic;
  }

  /** The innermost closure, function or constant that declares it. Any other user captures it. */
  public Def owner() {
    return owner;
  }

  @Override
  public String toString() {
    return name;
  }
}
