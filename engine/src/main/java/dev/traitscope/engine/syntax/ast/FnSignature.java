package dev.traitscope.engine.syntax.ast;

import dev.traitscope.engine.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function's qualifiers, parameters and result. The ABI is null without {@code extern}. The span
 * runs from the first qualifier to the end of the result type.
 */
public record FnSignature(
    boolean constant,
    boolean async,
    Safety safety,
    @Nullable String abi,
    @Nullable SelfParam self,
    List<Param> params,
    boolean variadic,
    @Nullable Type output,
    Span span) {

  /**
   * The receiver, with its type spelled out: {@code &'a mut self} has {@code &'a mut Self}. The
   * mutability is the variable's, as in {@code mut self}.
   */
  public record SelfParam(Ident name, Mutability mutability, Type type, Span span) {}

  /** A parameter other than the receiver. Edition 2015's nameless ones have a wildcard. */
  public record Param(List<Attribute> attributes, Pat pattern, Type type, Span span) {}
}
