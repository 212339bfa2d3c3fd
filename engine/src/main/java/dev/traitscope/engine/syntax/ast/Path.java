package dev.traitscope.engine.syntax.ast;

import dev.traitscope.engine.source.Span;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A path. {@code self}, {@code Self}, {@code super}, {@code crate} and {@code $crate} are segments
 * like any other. In {@code <T as Trait>::a::b} the segments are {@code a} and {@code b}.
 */
public record Path(
    @Nullable Qualifier qualifier, boolean global, List<Segment> segments, Span span) {

  /** {@code <Type>} or {@code <Type as Trait>}. */
  public record Qualifier(Type self, @Nullable Path trait) {}

  /** One name of a path, with its arguments if it has any. */
  public record Segment(Ident name, @Nullable GenericArgs args) {}

  public static Path of(Ident name) {
    return new Path(null, false, List.of(new Segment(name, null)), name.span());
  }

  public Segment last() {
    return segments.getLast();
  }

  /** Whether this is one bare name. */
  public boolean isIdent() {
    return qualifier == null && !global && segments.size() == 1 && last().args() == null;
  }

  /** The names, without any arguments or qualifier. */
  @Override
  public String toString() {
    return segments.stream()
        .map(segment -> segment.name().name())
        .collect(Collectors.joining("::", global ? "::" : "", ""));
  }
}
