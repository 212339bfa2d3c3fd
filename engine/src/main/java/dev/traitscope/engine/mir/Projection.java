package dev.traitscope.engine.mir;

import dev.traitscope.engine.hir.VariantDef;
import dev.traitscope.engine.types.Ty;

/** One step of a place. {@code ty} is the type after the step. */
public sealed interface Projection {
  Ty ty();

  /** Through a reference, a raw pointer or a box. */
  record Deref(Ty ty) implements Projection {}

  /** A field in declaration order, of a struct, union, tuple, closure, coroutine or variant. */
  record Field(int index, Ty ty) implements Projection {}

  /** Views an enum as one variant; a {@link Field} follows. The type is still the enum's. */
  record Downcast(VariantDef variant, Ty ty) implements Projection {}

  /** The element of an array or slice whose index, already checked, is in a local. */
  record Index(int local, Ty ty) implements Projection {}

  /** The element at {@code offset}, or with {@code fromEnd} at {@code length - offset}. */
  record ConstantIndex(long offset, boolean fromEnd, Ty ty) implements Projection {}

  /** An array or slice without its first {@code front} and last {@code back} elements. */
  record Subslice(long front, long back, Ty ty) implements Projection {}

  /** Equality that leaves types out. */
  default boolean sameStep(Projection other) {
    return switch (this) {
      case Deref _ -> other instanceof Deref;
      case Field field -> other instanceof Field that && field.index == that.index;
      case Downcast cast -> other instanceof Downcast that && cast.variant.equals(that.variant);
      case Index index -> other instanceof Index that && index.local == that.local;
      case ConstantIndex index ->
          other instanceof ConstantIndex that
              && index.offset == that.offset
              && index.fromEnd == that.fromEnd;
      case Subslice slice ->
          other instanceof Subslice that && slice.front == that.front && slice.back == that.back;
    };
  }
}
