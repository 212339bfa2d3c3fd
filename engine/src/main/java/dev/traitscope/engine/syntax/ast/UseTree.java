package dev.traitscope.engine.syntax.ast;

import dev.traitscope.engine.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@code use} imports. A prefix may have no segments. */
public sealed interface UseTree {
  Path prefix();

  Span span();

  /** {@code a::b as c}. The new name may be {@code _}. */
  record Simple(Path prefix, @Nullable Ident rename, Span span) implements UseTree {}

  /** {@code a::*}. */
  record Glob(Path prefix, Span span) implements UseTree {}

  /** {@code a::{b, c}}. */
  record Nested(Path prefix, List<UseTree> children, Span span) implements UseTree {}
}
