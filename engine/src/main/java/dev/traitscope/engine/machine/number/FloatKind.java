package dev.traitscope.engine.machine.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/** A float width. Every {@code f32} is also a double, so values travel as doubles. */
public enum FloatKind {
  F32,
  F64;

  public double decode(long bits) {
    return this == F32 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
  }

  /** The bits of the nearest value of this width. */
  public long encode(double value) {
    return this == F32
        ? Integer.toUnsignedLong(Float.floatToRawIntBits((float) value))
        : Double.doubleToRawLongBits(value);
  }

  public long signBit() {
    return this == F32 ? 1L << 31 : 1L << 63;
  }

  /** Rounds once, straight to this width. */
  public long fromInteger(BigInteger value) {
    return encode(this == F32 ? value.floatValue() : value.doubleValue());
  }

  /** Rust's {@code as}: towards zero, saturating, and NaN becomes 0. */
  public static BigInteger toInteger(double value, IntKind target) {
    if (Double.isNaN(value)) {
      return BigInteger.ZERO;
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? target.max() : target.min();
    }
    BigInteger whole =
        Math.abs(value) < 0x1p62
            ? BigInteger.valueOf((long) value)
            : new BigDecimal(value).toBigInteger();
    return whole.max(target.min()).min(target.max());
  }

  /** Reads a decimal number, rounding once. */
  public double parse(String decimal) {
    return this == F32 ? Float.parseFloat(decimal) : Double.parseDouble(decimal);
  }
}
