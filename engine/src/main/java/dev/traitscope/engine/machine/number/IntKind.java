package dev.traitscope.engine.machine.number;

import java.math.BigInteger;

/** An integer width and signedness. Values of up to 64 bits are held zero-extended in a long. */
public record IntKind(int bits, boolean signed) {

  public boolean isWide() {
    return bits > 64;
  }

  /** How far a value must be shifted left to put its top bit at the top of a long. */
  public int shift() {
    return 64 - bits;
  }

  public long truncate(long value) {
    return value << shift() >>> shift();
  }

  /** The long with the same value, or for a {@code u64} the same bits. */
  public long extend(long value) {
    return signed ? value << shift() >> shift() : value;
  }

  public BigInteger min() {
    return signed ? BigInteger.ONE.shiftLeft(bits - 1).negate() : BigInteger.ZERO;
  }

  public BigInteger max() {
    return BigInteger.ONE.shiftLeft(signed ? bits - 1 : bits).subtract(BigInteger.ONE);
  }

  public boolean holds(BigInteger value) {
    return signed ? value.bitLength() < bits : value.signum() >= 0 && value.bitLength() <= bits;
  }

  /** The value of two words; {@code high} counts only for 128 bits. */
  public BigInteger toBig(long low, long high) {
    if (!isWide()) {
      return signed ? BigInteger.valueOf(extend(low)) : unsigned(low);
    }
    return (signed ? BigInteger.valueOf(high) : unsigned(high)).shiftLeft(64).or(unsigned(low));
  }

  public BigInteger read(long[] words, int index) {
    return toBig(words[index], isWide() ? words[index + 1] : 0);
  }

  /** Writes the value, wrapped to this width. */
  public void write(long[] words, int index, BigInteger value) {
    if (isWide()) {
      words[index] = value.longValue();
      words[index + 1] = value.shiftRight(64).longValue();
    } else {
      words[index] = truncate(value.longValue());
    }
  }

  public IntKind asUnsigned() {
    return new IntKind(bits, false);
  }

  public boolean addOverflows(long left, long right) {
    long a = left << shift();
    long b = right << shift();
    long sum = a + b;
    return signed ? ((a ^ sum) & (b ^ sum)) < 0 : Long.compareUnsigned(sum, a) < 0;
  }

  public boolean subOverflows(long left, long right) {
    long a = left << shift();
    long b = right << shift();
    return signed ? ((a ^ b) & (a ^ (a - b))) < 0 : Long.compareUnsigned(a, b) < 0;
  }

  public boolean mulOverflows(long left, long right) {
    long a = left << shift();
    long b = extend(right);
    return signed ? Math.multiplyHigh(a, b) != (a * b) >> 63 : Math.unsignedMultiplyHigh(a, b) != 0;
  }

  private static BigInteger unsigned(long value) {
    BigInteger low = BigInteger.valueOf(value & Long.MAX_VALUE);
    return value < 0 ? low.setBit(63) : low;
  }
}
