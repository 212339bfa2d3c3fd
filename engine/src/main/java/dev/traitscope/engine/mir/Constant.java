package dev.traitscope.engine.mir;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.StaticDef;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.Const;
import dev.traitscope.engine.types.Ty;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/** An operand that is known without running the body. */
public sealed interface Constant extends Operand {
  Constant UNIT = new ZeroSized(Ty.UNIT);

  static Constant bool(boolean value) {
    return new Scalar(value ? BigInteger.ONE : BigInteger.ZERO, Ty.BOOL);
  }

  static Constant integer(long value, Ty ty) {
    return new Scalar(BigInteger.valueOf(value), ty);
  }

  /** An integer (negative if it is), a code point, 0 or 1 for a bool, or a float's bits. */
  record Scalar(BigInteger value, Ty ty) implements Constant {}

  /**
   * A reference to read-only bytes, one for each char of {@code latin1}. The type is {@code &str},
   * {@code &[u8; N]}, {@code &[u8]} or {@code &CStr}, whose final zero is included.
   */
  record Bytes(String latin1, Ty ty) implements Constant {
    public static Bytes of(byte[] bytes, Ty ty) {
      return new Bytes(new String(bytes, StandardCharsets.ISO_8859_1), ty);
    }

    public byte[] bytes() {
      return latin1.getBytes(StandardCharsets.ISO_8859_1);
    }
  }

  /** The only value of its type: {@code ()}, or a {@link Ty.FnItem}. */
  record ZeroSized(Ty ty) implements Constant {}

  /** A constant, a trait's constant with the trait's arguments, or an inline const block. */
  record Item(Def def, Args args, Ty ty) implements Constant {}

  /** The value of a const generic parameter. */
  record Param(Const value, Ty ty) implements Constant {}

  /** Stands for the value of unknown code. A run that needs it stops, for that reason. */
  record Unknown(Diagnostic reason, Ty ty) implements Constant {}

  /** A thin pointer to a static. */
  record StaticAddress(StaticDef def, Ty ty) implements Constant {}

  /**
   * A borrow that lives for ever, such as {@code &5} or {@code &None}: a thin reference to the
   * result of {@code value}, which takes nothing and has the generic arguments of this body.
   */
  record Promoted(MirBody value, Ty ty) implements Constant {}
}
