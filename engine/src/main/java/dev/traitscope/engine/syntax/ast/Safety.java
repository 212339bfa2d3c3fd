package dev.traitscope.engine.syntax.ast;

/** The keyword before a function or static. {@code safe} is for extern blocks. */
public enum Safety {
  DEFAULT,
  SAFE,
  UNSAFE
}
