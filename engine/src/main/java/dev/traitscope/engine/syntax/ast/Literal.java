package dev.traitscope.engine.syntax.ast;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/** A literal's value. A suffix is a primitive type's name, or empty. */
public sealed interface Literal {
  /** {@code true} or {@code false}. */
  record Bool(boolean value) implements Literal {}

  /** An integer, never negative. {@code 1f32} is a {@link Float}. */
  record Int(BigInteger value, String suffix) implements Literal {}

  /** The digits, without underscores, as {@code Double.parseDouble} reads them. */
  record Float(String digits, String suffix) implements Literal {}

  /** {@code 'a'}. */
  record Char(int codePoint) implements Literal {}

  /** {@code b'a'}, from 0 to 255. */
  record Byte(int value) implements Literal {}

  /** {@code "text"}, raw or not. */
  record Str(String value) implements Literal {}

  /** {@code b"text"}, one char for each byte. */
  record ByteStr(String latin1) implements Literal {
    public byte[] bytes() {
      return latin1.getBytes(StandardCharsets.ISO_8859_1);
    }
  }

  /** {@code c"text"}, one char for each byte, with the final zero. */
  record CStr(String latin1) implements Literal {
    public byte[] bytes() {
      return latin1.getBytes(StandardCharsets.ISO_8859_1);
    }
  }
}
