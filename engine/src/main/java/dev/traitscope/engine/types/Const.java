package dev.traitscope.engine.types;

import dev.traitscope.engine.source.Unsupported;
import java.math.BigInteger;

/** A const argument or array length. One that names no parameter is evaluated when it is read. */
@SuppressWarnings("ClassInitializationDeadlock") // As in Ty.
public sealed interface Const extends GenericArg {
  Const ERROR = new Error();

  /** An integer's value (negative if it is), a {@code char}'s code point, or 0 or 1. */
  record Value(BigInteger value, Ty ty) implements Const {}

  /** A const parameter. */
  record Param(int index, String name) implements Const {}

  /** An inference variable. */
  record Infer(int id) implements Const {}

  /** Stands for what was already reported. */
  @SuppressWarnings("JavaLangClash")
  record Error() implements Const {}

  static Const usize(long value) {
    return new Value(BigInteger.valueOf(value), Ty.USIZE);
  }

  /** The low 64 bits of a constant that is known to be a {@link Value}. */
  default long asLong() {
    if (this instanceof Value known) {
      return known.value().longValue();
    }
    throw new Unsupported("the value of the constant `" + TyPrinter.SHORT.print(this) + "`");
  }

  @Override
  default int flags() {
    return switch (this) {
      case Value _ -> 0;
      case Param _ -> TypeFlags.PARAM;
      case Infer _ -> TypeFlags.INFER;
      case Error _ -> TypeFlags.ERROR;
    };
  }

  @Override
  default Const fold(TypeFolder folder) {
    return has(folder.interest()) ? folder.foldConst(this) : this;
  }

  default Const subst(Args args) {
    return fold(TypeFolder.substituting(args));
  }
}
