package dev.traitscope.engine.syntax.ast;

import dev.traitscope.engine.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of a struct, union or variant. */
public record Fields(Shape shape, List<Field> list) {
  public static final Fields UNIT = new Fields(Shape.UNIT, List.of());

  /** How the fields are written. */
  public enum Shape {
    NAMED,
    TUPLE,
    UNIT
  }

  /** One field. A tuple's field has no name. */
  public record Field(
      List<Attribute> attributes,
      Visibility visibility,
      @Nullable Ident name,
      Type type,
      Span span) {}
}
