package dev.traitscope.engine.mir;

import dev.traitscope.engine.types.Ty;
import org.jspecify.annotations.Nullable;

/** A value that needs no computing. */
public sealed interface Operand permits Operand.Copy, Operand.Move, Constant {
  Ty ty();

  /** The place that is read, unless this is a constant. */
  default @Nullable Place source() {
    return switch (this) {
      case Copy copy -> copy.place();
      case Move move -> move.place();
      case Constant _ -> null;
    };
  }

  /** Reads a place and leaves it as it was. */
  record Copy(Place place) implements Operand {
    @Override
    public Ty ty() {
      return place.ty();
    }
  }

  /**
   * Reads a place, which is uninitialised from then on. Only a call's argument can be unsized, as
   * when a {@code Box<dyn FnOnce()>} is called; the caller frees the box afterwards.
   */
  record Move(Place place) implements Operand {
    @Override
    public Ty ty() {
      return place.ty();
    }
  }
}
