package dev.traitscope.engine.types;

import java.util.List;

/** What a function takes and gives. A method's receiver is its first input. */
public record FnSig(List<Ty> inputs, Ty output, boolean isUnsafe, String abi, boolean variadic) {
  public static final String RUST_ABI = "Rust";

  /** A safe signature with Rust's own ABI. */
  public static FnSig of(List<Ty> inputs, Ty output) {
    return new FnSig(List.copyOf(inputs), output, false, RUST_ABI, false);
  }

  public FnSig withTypes(List<Ty> newInputs, Ty newOutput) {
    return new FnSig(newInputs, newOutput, isUnsafe, abi, variadic);
  }

  public FnSig withUnsafe(boolean nowUnsafe) {
    return new FnSig(inputs, output, nowUnsafe, abi, variadic);
  }

  public int flags() {
    return TypeFlags.of(inputs) | output.flags();
  }

  public FnSig fold(TypeFolder folder) {
    return withTypes(TyStructure.foldAll(inputs, folder), output.fold(folder));
  }

  public FnSig subst(Args args) {
    return fold(TypeFolder.substituting(args));
  }

  public FnSig erased() {
    return fold(TypeFolder.ERASER);
  }
}
