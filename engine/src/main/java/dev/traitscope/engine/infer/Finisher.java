package dev.traitscope.engine.infer;

import dev.traitscope.engine.types.Const;
import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFlags;
import dev.traitscope.engine.types.TypeFolder;
import org.jspecify.annotations.Nullable;

/** Replaces each variable by its value, and one that has none by the error type. */
final class Finisher implements TypeFolder {
  private final InferTable table;
  private @Nullable GenericArg unresolved;
  private boolean sawError;

  Finisher(InferTable table) {
    this.table = table;
  }

  /** The first variable that had no value. */
  @Nullable GenericArg unresolved() {
    return unresolved;
  }

  boolean sawError() {
    return sawError;
  }

  @Override
  public int interest() {
    return TypeFlags.INFER | TypeFlags.ERROR;
  }

  @Override
  public Ty foldTy(Ty ty) {
    Ty known = table.shallow(ty);
    if (known instanceof Ty.Infer || known instanceof Ty.Error) {
      note(known);
      return Ty.ERROR;
    }
    return known.has(interest()) ? known.foldParts(this) : known;
  }

  @Override
  public Const foldConst(Const constant) {
    Const known = table.shallow(constant);
    if (known instanceof Const.Infer || known instanceof Const.Error) {
      note(known);
      return Const.ERROR;
    }
    return known;
  }

  private void note(GenericArg missing) {
    if (missing.hasError()) {
      sawError = true;
    } else if (unresolved == null) {
      unresolved = missing;
    }
  }
}
