package dev.traitscope.engine.thir;

import dev.traitscope.engine.hir.LocalVar;
import dev.traitscope.engine.hir.VariantDef;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.syntax.ast.Mutability;
import dev.traitscope.engine.types.Ty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern over a place of type {@code ty}. Default binding modes are written out. */
@SuppressWarnings("AvoidCommonTypeNames")
public record ThirPat(Kind kind, Ty ty, Span span) {

  /** The forms of a pattern. */
  public sealed interface Kind {}

  public record Wild() implements Kind {}

  /**
   * Binds a variable of type {@code variableTy}: by value if {@code byRef} is null. {@code mutable}
   * says that the variable itself was declared {@code mut}.
   */
  public record Binding(
      LocalVar variable,
      Ty variableTy,
      @Nullable Mutability byRef,
      boolean mutable,
      @Nullable ThirPat subpattern)
      implements Kind {}

  /**
   * A variant of an enum, or the only variant of a struct or union. Fields may be left out. {@code
   * annotation} is its type with the lifetimes that were written, if any were.
   */
  public record Variant(VariantDef variant, List<FieldPat> fields, @Nullable Ty annotation)
      implements Kind {}

  /** A tuple. Fields may be left out. */
  public record Tuple(List<FieldPat> fields) implements Kind {}

  /** Looks through a reference: {@code &p}, or a step that default binding modes took. */
  public record Deref(ThirPat subpattern, boolean implicit) implements Kind {}

  /**
   * Equality with a {@link ThirExpr.Lit} or {@link ThirExpr.NamedConst} of the pattern's own type:
   * so {@code &str} for a string, and {@code &[u8; N]} or {@code &[u8]} for a byte string.
   */
  public record Constant(ThirExpr value) implements Kind {}

  /** The bounds are as in {@link Constant}. */
  public record Range(@Nullable ThirExpr low, @Nullable ThirExpr high, boolean inclusive)
      implements Kind {}

  /** An array or a slice. {@code rest} is a {@link Wild} for a bare {@code ..}. */
  public record Slice(List<ThirPat> prefix, @Nullable ThirPat rest, List<ThirPat> suffix)
      implements Kind {}

  public record Or(List<ThirPat> alternatives) implements Kind {}

  public record Error() implements Kind {}

  /** A pattern for the field with this index in declaration order. */
  public record FieldPat(int index, ThirPat pat) {}
}
