package dev.traitscope.engine.types;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.TraitDef;
import java.util.Arrays;
import java.util.Optional;

/** How a closure uses its captures, from the least demanding to the most. */
public enum ClosureKind {
  FN("ops::Fn", "call", IntTy.I8),
  FN_MUT("ops::FnMut", "call_mut", IntTy.I16),
  FN_ONCE("ops::FnOnce", "call_once", IntTy.I32);

  private final String traitPath;
  private final String methodName;
  private final IntTy marker;

  ClosureKind(String traitPath, String methodName, IntTy marker) {
    this.traitPath = traitPath;
    this.methodName = methodName;
    this.marker = marker;
  }

  /** The kind that a type made by {@link #asTy} stands for. */
  public static Optional<ClosureKind> ofTy(Ty ty) {
    return Arrays.stream(values()).filter(kind -> kind.asTy().equals(ty)).findFirst();
  }

  /** The kind of {@code Fn}, {@code FnMut} or {@code FnOnce}; empty for any other trait. */
  public static Optional<ClosureKind> ofTrait(TraitDef trait) {
    if (!trait.crate().isStd()) {
      return Optional.empty();
    }
    return switch (trait.name()) {
      case "Fn" -> Optional.of(FN);
      case "FnMut" -> Optional.of(FN_MUT);
      case "FnOnce" -> Optional.of(FN_ONCE);
      default -> Optional.empty();
    };
  }

  /** Like {@link #ofTrait}, and also for the {@code AsyncFn} traits. */
  public static Optional<ClosureKind> ofCallTrait(TraitDef trait) {
    return switch (trait.crate().isStd() ? trait.name() : "") {
      case "AsyncFn" -> Optional.of(FN);
      case "AsyncFnMut" -> Optional.of(FN_MUT);
      case "AsyncFnOnce" -> Optional.of(FN_ONCE);
      default -> ofTrait(trait);
    };
  }

  /** A type that stands for this kind, so that an unknown kind can be an inference variable. */
  public Ty asTy() {
    return new Ty.Int(marker);
  }

  public TraitDef trait(Crate crate) {
    return crate.stdTrait(traitPath);
  }

  public String methodName() {
    return methodName;
  }

  /** Whether a closure of this kind implements the trait of the other. */
  public boolean satisfies(ClosureKind wanted) {
    return compareTo(wanted) <= 0;
  }
}
