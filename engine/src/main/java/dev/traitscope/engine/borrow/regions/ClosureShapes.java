package dev.traitscope.engine.borrow.regions;

import dev.traitscope.engine.hir.ClosureDef;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.Const;
import dev.traitscope.engine.types.FnSig;
import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Recovers which lifetimes of a closure's signature are its own, new at each call, and which belong
 * to the body around it. Inference erased that; it follows from where the closure is written.
 */
final class ClosureShapes {

  private final Def item;
  private @Nullable Map<ClosureDef, Expectations.Signature> expectations;

  ClosureShapes(Def item) {
    this.item = item;
  }

  /** The signature with its own lifetimes bound, and the others made by {@code outer}. */
  FnSig signature(Ty.Closure closure, TypeFolder outer) {
    if (expectations == null) {
      expectations = Expectations.in(item);
    }
    FnSig sig = closure.sig().erased();
    Expectations.Signature expected = expectations.get(closure.def());
    if (expected == null
        || BodySignature.lendsToFuture(sig)
        || expected.inputs().size() != sig.inputs().size()) {
      return sig;
    }
    List<Ty> inputs = new ArrayList<>();
    for (Ty input : sig.inputs()) {
      Ty written = expected.inputs().get(inputs.size());
      inputs.add(
          written == null || expected.isComplete() ? shaped(input, written, outer) : written);
    }
    return sig.withTypes(inputs, shaped(sig.output(), expected.output(), outer));
  }

  private static Ty shaped(Ty inferred, @Nullable Ty written, TypeFolder outer) {
    if (written == null || !mentionsBound(written)) {
      return inferred.fold(outer);
    }
    return switch (inferred) {
      case Ty.Ref ref when written instanceof Ty.Ref model ->
          new Ty.Ref(
              shaped(model.region(), outer),
              shaped(ref.pointee(), model.pointee(), outer),
              ref.mutability());
      case Ty.Tuple _ when written instanceof Ty.Tuple ->
          new Ty.Tuple(shapedParts(inferred, written, outer).types());
      case Ty.Adt adt when written instanceof Ty.Adt ->
          new Ty.Adt(adt.def(), shapedParts(inferred, written, outer));
      default -> inferred;
    };
  }

  private static Args shapedParts(Ty inferred, Ty written, TypeFolder outer) {
    List<GenericArg> parts = new ArrayList<>(inferred.parts());
    for (int index = 0; index < parts.size(); index++) {
      switch (written.parts().get(index)) {
        case Ty model -> parts.set(index, shaped((Ty) parts.get(index), model, outer));
        case Region model -> parts.set(index, shaped(model, outer));
        case Const _ -> {}
      }
    }
    return Args.of(parts);
  }

  private static Region shaped(Region written, TypeFolder outer) {
    return written instanceof Region.Bound ? written : Region.ERASED.fold(outer);
  }

  private static boolean mentionsBound(Ty ty) {
    return ty.parts().stream()
        .anyMatch(part ->
            part instanceof Region.Bound || (part instanceof Ty inner && mentionsBound(inner)));
  }
}
