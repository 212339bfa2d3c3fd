package dev.traitscope.engine.syntax.ast;

import dev.traitscope.engine.source.Span;
import java.util.List;

/** {@code { ... }}. Its value is its last statement, if that is an expression with no semicolon. */
public record Block(List<Attribute> innerAttributes, List<Stmt> statements, Span span) {}
