package dev.traitscope.engine.mono;

import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.source.Unsupported;
import dev.traitscope.engine.types.TraitRef;
import dev.traitscope.engine.types.Ty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table behind a {@code dyn} pointer, one word a slot. {@code dyn Send} has no principal. */
public record Vtable(Ty concrete, @Nullable TraitRef principal, List<Slot> slots) {
  /** Drop, size and alignment come first. */
  public static final int HEADER_SLOTS = 3;

  /** What one word holds. */
  public sealed interface Slot {}

  /** The drop glue, or a null pointer if none is {@code needed}. */
  public record Drop(boolean needed) implements Slot {}

  public record Size(long bytes) implements Slot {}

  public record Align(long bytes) implements Slot {}

  /** A method of {@code trait}. One that takes {@code self} by value is handed its address. */
  public record Method(FnDef declared, TraitRef trait, Instance target) implements Slot {}

  /** A method whose where clauses this type does not meet, so that it can never be called. */
  public record Vacant(FnDef declared, TraitRef trait) implements Slot {}

  /** A word whose content rests on a doubt. A run that makes this table stops. */
  public record Unknown(String label, Unsupported reason) implements Slot {}

  /** A pointer to the same type's vtable for a supertrait. */
  public record Supertrait(TraitRef trait) implements Slot {}
}
